/**
 * Takes DXF or SVG, with pieces in any order and direction, and gives closed chains of them or an InputException that
 * names the line of the drawing. It opens no other file and no connection.
 */
@NullMarked
package org.finback.io.internal.drawing;

import org.jspecify.annotations.NullMarked;
