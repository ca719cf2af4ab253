/**
 * Rational interpolation of a matrix across frequency. It takes a function that gives exact samples, chooses them itself
 * by set-valued AAA, and accepts a fit once it has foretold new ones. At any frequency a fit gives its matrix, the error
 * and gain to expect, and the blend of samples that it stands for. It knows only what its samples show: whoever uses it
 * must see that nothing hides between them.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.fit;

import org.jspecify.annotations.NullMarked;
