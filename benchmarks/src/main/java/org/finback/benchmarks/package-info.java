/**
 * Timings and long accuracy studies, which give the measured tables of the docs.
 *
 * <p>Each benchmark has a name and fills one table, which replaces the text between that name's marks in the docs, so
 * the figures there are never typed in. Finite elements are compared at equal measured error and on equal cores, and
 * each case of the scaling runs has a JVM of its own with a limited heap. Run them by {@code finback-bench} on an idle
 * machine.
 */
@NullMarked
package org.finback.benchmarks;

import org.jspecify.annotations.NullMarked;
