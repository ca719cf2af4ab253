/**
 * Takes a checked device, and perhaps its field, and draws it in its true proportions. A body of revolution is drawn
 * with both halves.
 *
 * <p>A {@link Scene} follows the walls across the joints, so that the fluid has one boundary, and chooses the window
 * worth showing. A {@link FieldGrid} samples the pressure on equal cells, and on the wall where that crosses a cell
 * whose centre is solid, so that no slot is too thin to show. Not part of the supported API.
 */
@NullMarked
package org.finback.output.internal.scene;

import org.jspecify.annotations.NullMarked;
