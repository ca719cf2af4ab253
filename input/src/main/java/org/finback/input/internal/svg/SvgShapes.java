package org.finback.input.internal.svg;

import java.util.Set;
import org.finback.core.Point;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Drawing.Context;
import org.finback.input.internal.drawing.Stroke;

/** Draws SVG's basic shapes and paths. As in a browser, a shape of no size is not drawn. */
record SvgShapes(SvgStyle style, SvgViewport viewport, Drawing drawing, Context context) {
    static final Set<String> NAMES = Set.of("path", "line", "polyline", "polygon", "rect", "circle", "ellipse");

    void draw() {
        SvgElement element = style.element();
        switch (element.name()) {
            case "path" -> path(style.own("d").replaceAll("^path\\(|\\)$|^none$", ""));
            case "polyline", "polygon" ->
                path(
                        element.text("points").isEmpty()
                                ? ""
                                : "M" + element.text("points") + (element.name().equals("polygon") ? "Z" : ""));
            case "line" ->
                drawing.add(
                        context,
                        Stroke.line(
                                viewport.point(element.text("x1"), element.text("y1")),
                                viewport.point(element.text("x2"), element.text("y2"))),
                        false);
            case "circle" -> ellipse(new Point(1, 1).times(viewport.radius(style.own("r"))));
            case "ellipse" -> ellipse(radii());
            default -> rectangle();
        }
    }

    private void path(String data) {
        new SvgPath(data, drawing, context).draw();
    }

    private void ellipse(Point radii) {
        if (radii.x() > 0 && radii.y() > 0) {
            drawing.add(
                    context,
                    Stroke.ellipse(
                            point("cx", "cy"), new Point(radii.x(), 0), new Point(0, radii.y()), 0, 2 * Math.PI));
        }
    }

    /** A radius that is not given is the other one. */
    private Point radii() {
        Point given = point("rx", "ry");
        return new Point(
                style.own("rx").matches("|auto") ? given.y() : given.x(),
                style.own("ry").matches("|auto") ? given.x() : given.y());
    }

    private void rectangle() {
        Point corner = point("x", "y");
        Point size = point("width", "height");
        Point radii = radii().x() > 0 && radii().y() > 0 ? radii() : Point.ORIGIN;
        double rx = Math.min(size.x() / 2, radii.x());
        double ry = Math.min(size.y() / 2, radii.y());
        var data = new StringBuilder("M" + (corner.x() + rx) + " " + corner.y());
        String arc = "a" + rx + " " + ry + " 0 0 1 ";
        for (int sign = 1; sign >= -1; sign -= 2) {
            data.append("h" + sign * (size.x() - 2 * rx) + arc + sign * rx + " " + sign * ry);
            data.append("v" + sign * (size.y() - 2 * ry) + arc + -sign * rx + " " + sign * ry);
        }
        path(size.x() > 0 && size.y() > 0 ? data.toString() : "");
    }

    private Point point(String x, String y) {
        return viewport.point(style.own(x), style.own(y));
    }
}
