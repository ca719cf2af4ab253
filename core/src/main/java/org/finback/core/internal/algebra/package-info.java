/**
 * Takes complex matrices, dense in EJML's form or sparse, and multiplies, factors, decomposes and compresses them. A
 * matrix that is singular to rounding or not finite is refused when it is factored.
 *
 * <p>{@link LinearAlgebra} runs on OpenBLAS where that loads, and on EJML elsewhere. OpenBLAS is held to one thread,
 * since its threaded LU overruns a Java thread's stack. Our own threads share a large LU in blocks of a fixed size, and
 * random choices are seeded, so results do not depend on the number of threads. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
