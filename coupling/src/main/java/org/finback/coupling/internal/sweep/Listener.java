package org.finback.coupling.internal.sweep;

/** Hears how far a stage has come. Calls come one at a time. */
@FunctionalInterface
public interface Listener {
    Listener DEAF = (stage, done, total) -> {};

    void report(String stage, long done, long total);
}
