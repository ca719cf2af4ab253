/**
 * The kind of part for fluid that is drawn in the plane or round the axis. It takes such pieces with their
 * surroundings, and gives models whose maps and fields come from a boundary integral solve. It also declares where they
 * may be cut, how large they may be, and where their walls' model is out of range. Equal pieces in equal surroundings
 * share a model. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.boundary;

import org.jspecify.annotations.NullMarked;
