/**
 * The values that describe a problem: points, walls and the medium. All are immutable and checked when made.
 *
 * <p>Units are SI, amplitudes are peak values, the time factor is exp(+iωt), and normals point out of the fluid.
 */
@NullMarked
package org.finback.core;

import org.jspecify.annotations.NullMarked;
