package org.finback.input.internal.svg;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The size in user units that percentages refer to. It is NaN where the file gives none. */
record SvgViewport(Point size) {
    static final double PIXEL = 0.0254 / 96;

    private static final Map<String, Double> METRES =
            Map.of("mm", 1e-3, "cm", 1e-2, "in", 0.0254, "pt", 0.0254 / 72, "pc", 0.0254 / 6, "q", 0.25e-3);

    /** Metres, or 0 for a size in pixels or per cent. */
    static double onPaper(String size) {
        var numbers = new SvgNumbers(size);
        return numbers.atNumber()
                ? numbers.number() * METRES.getOrDefault(numbers.rest().toLowerCase(Locale.ROOT), 0.0)
                : 0;
    }

    /** In user units, which SVG takes for pixels wherever a length names a unit. An empty text is 0. */
    static double length(String text, double whole) {
        var numbers = new SvgNumbers(text.equals("auto") ? "" : text);
        double value = numbers.atEnd() ? 0 : numbers.number();
        String unit = numbers.rest().toLowerCase(Locale.ROOT);
        if (unit.isEmpty() || unit.equals("px") || value == 0) {
            return value;
        }
        if (unit.equals("%") && !Double.isNaN(whole)) {
            return value * whole / 100;
        }
        Double metres = METRES.get(unit);
        if (metres == null) {
            throw new InputException(
                    "the length " + Words.quote(text) + " has no fixed size", "Convert the shape to a path");
        }
        return value * metres / PIXEL;
    }

    Point point(String x, String y) {
        return new Point(length(x, size.x()), length(y, size.y()));
    }

    double radius(String text) {
        return length(text, size.norm() / Math.sqrt(2));
    }

    /** The corner and the size of an element's viewBox, or nothing. */
    static List<Point> box(SvgElement element) {
        var numbers = new SvgNumbers(element.text("viewBox"));
        if (numbers.atEnd()) {
            return List.of();
        }
        List<Point> box = List.of(numbers.point(), numbers.point());
        if (!(box.get(1).x() > 0 && box.get(1).y() > 0)) {
            throw new InputException("the viewBox has no area", "Save the drawing again as plain SVG");
        }
        return box;
    }

    /** The map that fits an element's viewBox into this viewport, as its preserveAspectRatio asks. */
    AffineTransformation fit(SvgElement element) {
        List<Point> box = box(element);
        if (box.isEmpty()) {
            return new AffineTransformation();
        }
        String rule = element.text("preserveAspectRatio");
        double across = size.x() / box.get(1).x();
        double down = size.y() / box.get(1).y();
        if (!rule.startsWith("none")) {
            across = rule.endsWith("slice") ? Math.max(across, down) : Math.min(across, down);
            down = across;
        }
        return AffineTransformation.translationInstance(
                        -box.get(0).x(), -box.get(0).y())
                .scale(across, down)
                .translate(
                        (size.x() - across * box.get(1).x()) * share(rule, "x"),
                        (size.y() - down * box.get(1).y()) * share(rule, "Y"));
    }

    private static double share(String rule, String axis) {
        return rule.contains(axis + "Min") ? 0 : rule.contains(axis + "Max") ? 1 : 0.5;
    }
}
