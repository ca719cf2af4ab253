package org.finback.cli;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.finback.Progress;
import org.jspecify.annotations.Nullable;

/** A bar with the time left for each stage, once the work has gone on for a while. It leaves no trace. */
final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int COLUMNS = 79;

    private final Duration patience;
    private final long started = System.nanoTime();
    private long stageStarted = started;
    private String stage = "";
    private @Nullable ProgressBar bar;

    ProgressDisplay(Duration patience) {
        this.patience = patience;
    }

    /** The launcher knows whether standard error is a terminal; the JVM knows only of input and output together. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    static ProgressDisplay onTerminal() {
        boolean terminal =
                Boolean.parseBoolean(System.getProperty("finback.terminal", String.valueOf(System.console() != null)));
        return new ProgressDisplay(terminal ? Duration.ofSeconds(1) : ChronoUnit.FOREVER.getDuration());
    }

    @Override
    public synchronized void report(String newStage, long done, long total) {
        long now = System.nanoTime();
        if (!newStage.equals(stage)) {
            close();
            stage = newStage;
            stageStarted = now;
        }
        if (bar == null && done < total && Duration.ofNanos(now - started).compareTo(patience) >= 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName(Printout.plain(stage))
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ofNanos(now - stageStarted))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(Messages::bar, COLUMNS))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(total).stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            Messages.bar("");
        }
    }
}
