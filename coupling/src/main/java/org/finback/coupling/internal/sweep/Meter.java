package org.finback.coupling.internal.sweep;

/** Counts the steps of one stage. Its total may be a guess, which grows rather than be passed. */
public final class Meter {
    private final Listener listener;
    private final String stage;
    private long total;
    private long done;

    public Meter(Listener listener, String stage, long total) {
        this.listener = listener;
        this.stage = stage;
        this.total = total;
        listener.report(stage, 0, total);
    }

    public synchronized void step(int steps) {
        done += steps;
        total = Math.max(total, done);
        listener.report(stage, done, total);
    }

    public synchronized void finish() {
        listener.report(stage, total, total);
    }
}
