/**
 * Solving. {@link org.finback.Finback} takes a device and frequencies, and gives a {@link org.finback.Sweep} of pressures,
 * scattering parameters, fields and powers. Each result meets the tolerance, or a warning says that it may not; neither
 * depends on the number of threads or on what the cache holds, but for digits within the tolerance. The time factor is
 * exp(+iωt), amplitudes are peak values, and units are SI.
 */
@NullMarked
package org.finback;

import org.jspecify.annotations.NullMarked;
