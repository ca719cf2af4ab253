package org.finback.study.internal;

import com.google.inject.Provider;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.finback.Finback;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.wiring.SolverExtension;

/**
 * Solves one design after another, each on all threads. Designs solved side by side would race to build the maps that they
 * share, and would each need memory for their largest part.
 */
public final class LocalRunner implements Runner {
    private final Subject subject;
    private final Path scratch;
    private final Finback finback;

    /** Takes the bytes of maps to hold in memory, and a folder for the rest. */
    public LocalRunner(Subject subject, long memory, Path scratch) {
        this.subject = subject;
        this.scratch = scratch;
        SpillingStore.clear(scratch);
        finback = Finback.create(subject.settings(), binder -> {
            Provider<Optional<Store>> cache = binder.getProvider(SolverExtension.CACHE);
            binder.bind(Store.class)
                    .toProvider(
                            () -> new SpillingStore(memory, scratch, cache.get().orElse(null)));
        });
    }

    @Override
    public void solve(List<double[]> designs, Consumer<Trial> finished) {
        for (double[] values : designs) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("The study was interrupted.");
            }
            finished.accept(subject.solve(finback, values));
        }
    }

    @Override
    public long builtAhead() {
        return 0;
    }

    @Override
    public void close() {
        finback.close();
        SpillingStore.clear(scratch);
    }
}
