package org.finback;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.solve.Formulations;
import org.finback.coupling.internal.solve.Services;
import org.finback.coupling.internal.store.DiskStore;
import org.finback.coupling.internal.store.MemoryStore;
import org.finback.coupling.internal.store.Store;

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

    @Provides
    @Singleton
    Formulations formulations(LinearAlgebra algebra) {
        return Finback.formulations(settings, algebra, workers);
    }

    @Provides
    @Singleton
    Services services(LinearAlgebra algebra, Store store, Formulations formulations) {
        return new Services(algebra, workers, store, formulations);
    }
}
