/**
 * Pictures of a device and of its field. It takes a checked layout, and draws it in its true proportions; a body of
 * revolution is drawn with both halves.
 */
@NullMarked
package org.finback.io.internal.scene;

import org.jspecify.annotations.NullMarked;
