package org.finback;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Scopes;
import com.google.inject.multibindings.Multibinder;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Set;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.part.BoundaryKind;
import org.finback.coupling.internal.part.LumpedPart;
import org.finback.coupling.internal.part.PartKind;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;
import org.jspecify.annotations.Nullable;

/**
 * Binds the services for some settings. It uses provider objects, as Guice would generate classes to call annotated methods,
 * which is slow and draws a warning from JDK 24 on.
 */
final class Wiring extends AbstractModule {
    private static final long MOST_MEMORY = 1L << 28;

    private final Settings settings;
    private final Workers workers;

    Wiring(Settings settings, Workers workers) {
        this.settings = settings;
        this.workers = workers;
    }

    @Override
    protected void configure() {
        Key<List<Formulation>> formulationsKey = new Key<>() {};
        Provider<LinearAlgebra> algebra = getProvider(LinearAlgebra.class);
        Provider<Store> store = getProvider(Store.class);
        Provider<List<Formulation>> formulations = getProvider(formulationsKey);
        Provider<Set<PartKind>> kinds = getProvider(new Key<Set<PartKind>>() {});

        bind(LinearAlgebra.class).toInstance(new DefaultAlgebra(workers));
        bind(Store.class).toProvider(this::store).in(Scopes.SINGLETON);
        bind(formulationsKey).toProvider(() -> formulations(algebra.get()));
        Multibinder<PartKind> parts = Multibinder.newSetBinder(binder(), PartKind.class);
        parts.addBinding().toProvider(() -> new BoundaryKind(formulations.get(), algebra.get()));
        parts.addBinding().toInstance(LumpedPart::model);
        bind(Services.class)
                .toProvider(() -> new Services(algebra.get(), workers, store.get(), inMemory(null), kinds.get()));
    }

    private Store store() {
        Store disk = settings.cache()
                .map(folder -> new DiskStore(folder, DiskStore.DEFAULT_LIMIT))
                .orElse(null);
        return inMemory(disk);
    }

    /** Maps have one such store, and boundaries another. */
    private static Store inMemory(@Nullable Store behind) {
        return new MemoryStore(Math.min(MOST_MEMORY, Runtime.getRuntime().maxMemory() / 10), behind);
    }

    /** In the order of preference. Measured on parts that both cover, the direct one is the faster at every tolerance. */
    private List<Formulation> formulations(LinearAlgebra algebra) {
        Formulation direct = new DirectFormulation(algebra, workers);
        return settings.formulation() == FormulationChoice.SECOND_KIND
                ? List.of(new SecondKindFormulation(algebra, workers), direct)
                : List.of(direct);
    }
}
