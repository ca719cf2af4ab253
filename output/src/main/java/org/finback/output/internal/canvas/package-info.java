/**
 * Takes shapes and text, and draws them as SVG or PNG. It knows nothing of devices.
 *
 * <p>A {@link Figure} draws itself on a {@link Canvas}, which is either SVG that refers to nothing outside itself or
 * pixels with smooth edges. Letters come from outlines that are kept here, and AWT is not used, so no display or
 * installed font is needed. Lengths are pixels, with y downwards, and colours are 0xRRGGBB. Not part of the supported
 * API.
 */
@NullMarked
package org.finback.output.internal.canvas;

import org.jspecify.annotations.NullMarked;
