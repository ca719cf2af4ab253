/**
 * Takes a table of points, of radii along an axis, or of a bore's segments, and gives its points in metres. Every guess
 * about a column or a unit is warned of. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.profile;

import org.jspecify.annotations.NullMarked;
