/**
 * Takes an ASCII DXF file and gives its visible lines and curves as a drawing, with blocks in their places and each
 * piece's layer and line. It opens no other file. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.dxf;

import org.jspecify.annotations.NullMarked;
