/**
 * Solves a planned device, at one frequency with exact maps or over a band from fits. Each result comes with its gains:
 * how much the device magnifies errors in its parts, found by disturbing them, for the probes and for every channel. A
 * sweep takes the parts' tolerance as given and judges nothing; whether a result is good enough is for the package
 * {@code accuracy} to say.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.sweep;

import org.jspecify.annotations.NullMarked;
