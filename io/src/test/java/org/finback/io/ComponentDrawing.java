package org.finback.io;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;

/** A small SVG drawing of a placed device, for the page of components. */
final class ComponentDrawing {
    private static final double MARGIN = 30;
    private static final String FLUID = "#dcebf7";

    private final Layout layout;
    private final Bounds bounds;
    private final double scale;
    private final StringBuilder svg = new StringBuilder();

    private ComponentDrawing(Layout layout) {
        this.layout = layout;
        bounds = layout.parts().stream()
                .map(part -> part.outline().moved(part.placement()).bounds())
                .reduce(Bounds::union)
                .orElseThrow();
        scale = Math.min(300 / bounds.width(), (layout.parts().size() > 1 ? 220 : 110) / bounds.height());
    }

    static String of(Layout layout) {
        return new ComponentDrawing(layout).draw();
    }

    private String draw() {
        long width = Math.round(bounds.width() * scale + 2 * MARGIN);
        long height = Math.round(bounds.height() * scale + 2 * MARGIN);
        List<Region> regions = layout.parts().stream()
                .map(part -> part.outline().moved(part.placement()))
                .toList();
        boolean open = regions.stream().anyMatch(Region::unbounded);
        line(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
                width, height);
        line("<rect width='%d' height='%d' fill='%s'/>", width, height, open ? FLUID : "#fff");
        for (Region region : regions) {
            String loops = region.loops().stream().map(loop -> path(loop) + "Z").collect(Collectors.joining());
            line("<path d='%s' fill='%s' fill-rule='evenodd'/>", loops, region.unbounded() ? "#fff" : FLUID);
        }
        if (layout.geometry() == Geometry.AXISYMMETRIC) {
            line(
                    "<path d='M4 %.1fH%d' stroke='#777' stroke-dasharray='10 3 2 3'/>",
                    pixel(Point.ORIGIN).y(), width - 4);
        }
        regions.forEach(
                region -> region.edges().stream().filter(edge -> !edge.isAxis()).forEach(this::stroke));
        for (Layout.Terminal terminal : layout.terminals()) {
            Layout.Part part = layout.parts().get(terminal.port().part());
            Curve port = part.outline()
                    .edge(part.outline().port(terminal.port().name()))
                    .curve();
            Point outward = part.placement().turn(port.tangent(0).right()).times(15 / scale);
            Point label = pixel(part.placement().apply(port.point(0.5)).plus(outward));
            line(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' fill='#1565c0'>%s</text>",
                    label.x(), label.y() + 4, terminal.name());
        }
        return svg.append("</svg>\n").toString();
    }

    private void stroke(Edge edge) {
        String style = edge.isPort()
                ? "stroke='#1565c0' stroke-dasharray='3 2'"
                : Wall.isZero(edge.requireWall().f()) ? "stroke='#222' stroke-linecap='round'" : "stroke='#e65100'";
        line("<path d='%s' fill='none' stroke-width='1.5' %s/>", path(List.of(edge)), style);
    }

    private String path(List<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> Curves.polyline(edge.curve(), 0.3 / scale).stream())
                .map(this::pixel)
                .map(point -> String.format(Locale.ROOT, "%.1f %.1f", point.x(), point.y()))
                .collect(Collectors.joining(" ", "M", ""));
    }

    private Point pixel(Point point) {
        return new Point(MARGIN + (point.x() - bounds.minX()) * scale, MARGIN + (bounds.maxY() - point.y()) * scale);
    }

    private void line(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
