/** Checked, oriented boundaries: the fluid lies on the left of every edge. Not part of the supported API. */
@NullMarked
package org.finback.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
