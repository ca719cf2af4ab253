/**
 * Takes points in space and gives the frames that move them and the boxes round them. A frame's axes are of length 1
 * and at right angles. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.spatial;

import org.jspecify.annotations.NullMarked;
