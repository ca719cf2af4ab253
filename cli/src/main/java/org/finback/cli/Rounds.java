package org.finback.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.finback.Finback;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.finback.input.internal.text.Originals;
import org.finback.io.DeviceFile;
import org.finback.io.Results;
import org.finback.io.internal.live.LiveReport;
import org.finback.io.internal.live.WatchedFiles;
import org.jspecify.annotations.Nullable;

/** Solves a watched device in the background, one round for each save. A new round cancels the one before. */
final class Rounds implements AutoCloseable {
    private static final long STACK_BYTES = 16L << 20;

    private final DeviceOptions device;
    private final SolverOptions options;
    private final LiveReport report;
    private final PrintWriter out;
    private final ProgressDisplay progress = ProgressDisplay.onTerminal();
    private @Nullable Thread running;
    private @Nullable Finback solver;
    private double tolerance;
    private boolean closed;

    Rounds(DeviceOptions device, SolverOptions options, LiveReport report, PrintWriter out) {
        this.device = device;
        this.options = options;
        this.report = report;
        this.out = out;
    }

    /** Tells each file that the round reads to those that are watched. */
    synchronized void start(WatchedFiles files) {
        long start = System.nanoTime();
        cancel();
        if (closed) {
            return;
        }
        running = new Thread(null, () -> run(files, start), "finback-watch", STACK_BYTES);
        running.start();
    }

    private void cancel() {
        if (running != null) {
            running.interrupt();
            Uninterruptibles.joinUninterruptibly(running);
        }
    }

    private void run(WatchedFiles files, long start) {
        Messages.forgetWarnings();
        try {
            DeviceFile file = device.read(new Originals(Map.of(), Map.of(), files::add));
            report.solving();
            try {
                solve(file, start);
            } catch (InputException e) {
                throw file.locate(e);
            } finally {
                progress.close();
            }
            // The heap would otherwise fill with old rounds before it was collected.
            System.gc();
        } catch (RuntimeException | OutOfMemoryError error) {
            if (Thread.currentThread().isInterrupted()) {
                out.println("Cancelled.");
            } else {
                fail(Messages.describe(error));
            }
        }
    }

    private void solve(DeviceFile file, long start) {
        Finback finback = solver(options.applyTo(device.settings(file)));
        Sweep sweep = finback.sweep(file.device(), file.frequencies());
        finback.endRound();
        Results results = Results.of(sweep).withWarnings(file.warnings());
        report.showCurves(results);
        progress.close();
        results.warnings().forEach(Messages::warning);
        out.println(String.format(
                Locale.ROOT,
                "New curves in %.2f s, with %d maps built and %d from the cache.",
                (System.nanoTime() - start) / 1e9,
                sweep.maps().built(),
                sweep.maps().fromCache()));
        report.showAll(results);
        out.println(String.format(Locale.ROOT, "All results in %.2f s.", (System.nanoTime() - start) / 1e9));
    }

    /** The tolerance is the one setting that the file can change. */
    private Finback solver(Settings settings) {
        if (solver == null || settings.tolerance() != tolerance) {
            Optional.ofNullable(solver).ifPresent(Finback::close);
            solver = Finback.create(settings.withProgress(progress));
            tolerance = settings.tolerance();
        }
        return solver;
    }

    private void fail(String message) {
        try {
            report.showMistake(message);
        } catch (UncheckedIOException unwritten) {
            Messages.warning(Messages.describe(unwritten));
        }
        Messages.error(message);
    }

    @Override
    public synchronized void close() {
        closed = true;
        cancel();
        Optional.ofNullable(solver).ifPresent(Finback::close);
    }
}
