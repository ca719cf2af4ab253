package org.finback.input.internal.drawing;

import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;

/** A stroke with its role and its line in the drawing. It is closing if the format added it to shut a path. */
public record Mark(Stroke stroke, Role role, Place place, boolean closing, String layer) {
    Mark with(Stroke newStroke) {
        return new Mark(newStroke, role, place, closing, layer);
    }

    /** The remedy that leaves a layer out. */
    public static String ignoring(String layer) {
        return layer.isEmpty() || layer.equals("0")
                ? "move it to a layer of its own and set that to 'ignore' under 'layers'"
                : "leave its layer out with layers: {" + (layer.matches("[\\w -]+") ? layer : Words.quote(layer))
                        + ": ignore}";
    }

    /** Where it is, for a message. */
    public String onLayer() {
        return layer.isEmpty() ? "" : " on the layer " + Words.quote(layer);
    }

    /** To six digits of the point's larger coordinate, so that rounding does not show as 1e-16. */
    static String describe(Point point) {
        double noise = 1e-9 * point.norm();
        return "(" + Phrases.number(Math.abs(point.x()) < noise ? 0 : point.x()) + ", "
                + Phrases.number(Math.abs(point.y()) < noise ? 0 : point.y()) + ")";
    }
}
