/**
 * Takes the keys of a component in a device file, and gives its shape: a duct, a part of the library, a termination, or
 * an outline from points or a drawing. A shape that cannot be built is refused at the key or the line of the drawing
 * that is at fault. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.shape;

import org.jspecify.annotations.NullMarked;
