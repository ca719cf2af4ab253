package org.finback;

/** Hears how far a sweep has come. Calls come one at a time, from any thread. */
@FunctionalInterface
public interface Progress {
    /** Reports a stage, such as "Solving". The total may be an estimate that grows; a stage ends when it is reached. */
    void report(String stage, long done, long total);
}
