/**
 * Draws figures as SVG or PNG. It takes numbers and text and knows nothing of devices. It uses no AWT, so it needs no
 * display and no installed font. Lengths are pixels, with y downwards, and colours are 0xRRGGBB.
 */
@NullMarked
package org.finback.io.internal.picture;

import org.jspecify.annotations.NullMarked;
