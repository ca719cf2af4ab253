/**
 * Rational interpolation of a matrix across frequency. It takes a function that gives exact samples, and chooses them
 * by set-valued AAA from among the frequencies that were asked for. It accepts a fit once that predicts new samples
 * within the tolerance. At any frequency a fit gives its matrix, the error and gain to expect, and the blend of samples
 * that it stands for. It knows only what its samples show: whoever uses it must see that nothing hides between them.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.fit;

import org.jspecify.annotations.NullMarked;
