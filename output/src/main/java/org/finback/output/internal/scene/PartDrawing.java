package org.finback.output.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.finback.core.Point;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Polylines;

/** How the parts whose interior is of one class look in the picture of a device. Their outlines and names are drawn for them. */
public interface PartDrawing {
    /** The words for a part in the legend. Parts with the same words have one colour, and those with none the tints of plain air. */
    default Optional<String> legend(Layout.Part part) {
        return Optional.of(part.interior().description());
    }

    /** Draws over a part's colour. Takes what makes a line of the picture from points of its footprint. */
    default void draw(Layout.Part part, Canvas canvas, Function<List<Point>, Polylines> line) {}
}
