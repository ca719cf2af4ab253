/** Timings and long studies, which write the tables of the docs. Run them by finback-bench on an idle machine. */
@NullMarked
package org.finback.benchmarks;

import org.jspecify.annotations.NullMarked;
