/** Solving: {@link org.finback.Finback} takes a device and frequencies and gives results that meet the tolerance or say that they may not. The time factor is exp(+iωt), amplitudes are peak values, and units are SI. */
@NullMarked
package org.finback;

import org.jspecify.annotations.NullMarked;
