package org.finback.study.internal;

import java.util.List;
import java.util.function.Consumer;

/** Solves the designs of one study. */
public interface Runner extends AutoCloseable {
    /** Hands over each design's trial as it ends: one at a time, in any order, from any thread. */
    void solve(List<double[]> designs, Consumer<Trial> finished);

    /** The exact solves made ahead of the designs, which no trial counts. */
    long builtAhead();

    @Override
    void close();
}
