package org.finback.coupling.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.wiring.Extension;
import org.finback.coupling.internal.boundary.BoundaryKind;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.lumped.LumpedPart;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.part.Lumped;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;
import org.finback.subdomains.internal.wiring.FormulationsExtension;
import org.jspecify.annotations.Nullable;

/** Binds a solver's stores and services, and the kinds of part for fluid and for networks. */
public record SolverExtension() implements Extension {
    /** The user's cache on disk, if there is one. */
    public static final Key<Optional<Store>> CACHE = new Key<>() {};

    /** A store in memory takes a tenth of the heap, but no more than this. */
    private static final long MOST_MEMORY = 1L << 28;

    @Override
    public void configure(Binder binder) {
        binder.install(new FormulationsExtension());
        binder.bind(ServiceChoices.class).toInstance(new ServiceChoices(Optional.empty(), false));
        Provider<ServiceChoices> options = binder.getProvider(ServiceChoices.class);
        Provider<LinearAlgebra> algebra = binder.getProvider(LinearAlgebra.class);
        Provider<Workers> workers = binder.getProvider(Workers.class);
        Provider<Optional<Store>> cache = binder.getProvider(CACHE);
        Provider<Store> store = binder.getProvider(Store.class);
        Provider<DirectFormulation> direct = binder.getProvider(DirectFormulation.class);
        Provider<SecondKindFormulation> secondKind = binder.getProvider(SecondKindFormulation.class);
        Supplier<PartKinds> kinds = PartKinds.bound(binder);

        binder.bind(CACHE)
                .toProvider(() -> options.get().cache().map(folder -> new DiskStore(folder, DiskStore.DEFAULT_LIMIT)))
                .in(Scopes.SINGLETON);
        binder.bind(Store.class)
                .toProvider(() -> inMemory(cache.get().orElse(null)))
                .in(Scopes.SINGLETON);
        // Measured on parts that both cover, the direct formulation is the faster at every tolerance.
        PartKinds.bind(binder, Filling.class)
                .toProvider(() -> new BoundaryKind(
                        options.get().secondKind() ? List.of(secondKind.get(), direct.get()) : List.of(direct.get()),
                        algebra.get()));
        PartKinds.bind(binder, Lumped.class).toInstance(LumpedPart.KIND);
        binder.bind(Services.class)
                .toProvider(() -> new Services(algebra.get(), workers.get(), store.get(), inMemory(null), kinds.get()));
    }

    /** Maps have one such store, and boundaries another. */
    private static Store inMemory(@Nullable Store behind) {
        return new MemoryStore(Math.min(MOST_MEMORY, Runtime.getRuntime().maxMemory() / 10), behind);
    }
}
