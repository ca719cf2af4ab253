/**
 * Takes a device in pieces and a tolerance for its parts, and gives its results: at one frequency from exact maps, or
 * over a band from fits. An interpolated result comes with the error to expect of it. A sweep judges nothing; whether a
 * result is good enough is for the package {@code accuracy} to say. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.sweep;

import org.jspecify.annotations.NullMarked;
