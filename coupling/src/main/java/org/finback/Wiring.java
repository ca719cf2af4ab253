package org.finback;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.ProvidesIntoSet;
import java.util.List;
import java.util.Set;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.part.BoundaryKind;
import org.finback.coupling.internal.part.PartKind;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;

/** Binds the services for some settings. */
final class Wiring extends AbstractModule {
    private static final long MOST_MEMORY = 1L << 29;

    private final Settings settings;
    private final Workers workers;

    Wiring(Settings settings, Workers workers) {
        this.settings = settings;
        this.workers = workers;
    }

    @Provides
    @Singleton
    LinearAlgebra algebra() {
        return new DefaultAlgebra(workers);
    }

    @Provides
    @Singleton
    Store store() {
        Store disk = settings.cache()
                .map(folder -> new DiskStore(folder, DiskStore.DEFAULT_LIMIT))
                .orElse(null);
        return new MemoryStore(Math.min(MOST_MEMORY, Runtime.getRuntime().maxMemory() / 5), disk);
    }

    /** In the order of preference. Measured on parts that both cover, the direct one is the faster at every tolerance. */
    @Provides
    @Singleton
    List<Formulation> formulations(LinearAlgebra algebra) {
        Formulation direct = new DirectFormulation(algebra, workers);
        return settings.formulation() == FormulationChoice.SECOND_KIND
                ? List.of(new SecondKindFormulation(algebra, workers), direct)
                : List.of(direct);
    }

    @ProvidesIntoSet
    PartKind boundaryParts(List<Formulation> formulations, LinearAlgebra algebra) {
        return new BoundaryKind(formulations, algebra);
    }

    @Provides
    @Singleton
    Services services(LinearAlgebra algebra, Store store, Set<PartKind> kinds) {
        return new Services(algebra, workers, store, kinds);
    }
}
