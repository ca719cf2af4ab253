/**
 * Takes an SVG file and gives its visible shapes as a drawing, with styles and transformations applied and each piece's
 * layer and line. It opens no other file and no connection. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.svg;

import org.jspecify.annotations.NullMarked;
