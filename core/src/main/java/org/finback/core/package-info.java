/**
 * The values that describe a problem: points, walls, the medium, and quantities that vary with frequency. All are
 * immutable and checked when made, so they may be shared between threads.
 *
 * <p>Every {@link Wall} but a soft one is the same condition, (c₁ pₛ)ₛ + c₂ p + ∂ₙp = f, with other coefficients. Bad
 * input is an {@link InputException} with a cause and a remedy; valid input with no unique solution is a
 * {@link SolveException}.
 *
 * <p>Units are SI, amplitudes are peak values, the time factor is exp(+iωt), and normals point out of the fluid.
 */
@NullMarked
package org.finback.core;

import org.jspecify.annotations.NullMarked;
