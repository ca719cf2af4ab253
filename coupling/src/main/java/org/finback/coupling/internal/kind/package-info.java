/**
 * All that a solve knows of a kind of part. A {@link PartKind} takes the device's parts whose interior is of one class.
 * It declares how they may be cut and what their limits are, and gives a {@link PartModel} for each: its map at any
 * frequency, and its field if it has one. Models with equal keys have the same maps. Amplitudes are no part of a model,
 * but multiply its columns. No package that uses this one asks which kind it has. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.kind;

import org.jspecify.annotations.NullMarked;
