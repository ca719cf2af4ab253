/**
 * Takes a layout and its highest frequency, and gives the pieces that are solved, sorted by their kinds. Each kind is
 * asked whether a part is too large, where it may be cut, and whether its ports need stubs. The pieces together are the
 * same device, and each has its part's name. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.pieces;

import org.jspecify.annotations.NullMarked;
