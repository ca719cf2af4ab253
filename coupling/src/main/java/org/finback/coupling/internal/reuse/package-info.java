/**
 * What one run takes from earlier ones, and leaves to later ones: exact maps, the bands over which fits were made, and a
 * fitted sweep's results. Each is found by a key that holds all that its numbers depend on. What is found saves work and
 * may change digits within the tolerance, but never what a run has to say of its results.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.reuse;

import org.jspecify.annotations.NullMarked;
