package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.plot.Legend;
import org.finback.output.internal.plot.Plot;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** A device with its parts, joints, terminals, walls, sources and probes. */
public final class DeviceDrawing implements Figure {
    /** With more parts than this, they are too small to tell apart, and only their common boundary is drawn. */
    private static final int MOST_PARTS = 300;

    private static final double ROOM_FOR_NAMES = 44;
    private static final int AIR = 0xf6fafd;
    private static final int[] TINTS = {0xd7e9f8, 0xdcf1e4, 0xfaf0d2, 0xe9e0f6};
    private static final LineStyle JOINT = new LineStyle(0x4c84b5, 1.1, 3, 3);
    private static final LineStyle SCREEN = new LineStyle(0x5b3a12, 4, 0.5, 6.5);
    private static final int[] FILLS = {0xd9b98a, 0xb9c98f, 0xe3aab4, 0xa9b4d9};
    private static final LineStyle TERMINAL = new LineStyle(0x12805c, 3.2);
    private static final LineStyle MOVING = new LineStyle(0xffb020, 6.5);

    private final Scene scene;
    private final Layout layout;
    private final String title;
    private final List<Pane> panes;
    private final Set<WallStyle> styles = EnumSet.noneOf(WallStyle.class);
    private final List<String> fills;
    private final Legend legend = new Legend(Plot.WIDE - Pane.LEFT - 20);

    public DeviceDrawing(Scene scene, String name) {
        this.scene = scene;
        layout = scene.layout();
        title = name.isBlank() ? "The device" : name;
        panes = Pane.fit(
                scene, scene.closeUp(), new Box(Pane.LEFT, 34, Plot.WIDE - Pane.LEFT - 20, 560), ROOM_FOR_NAMES);
        List<Wall> walls = scene.loops().stream()
                .flatMap(List::stream)
                .map(Scene.Side::edge)
                .filter(Edge::isWall)
                .map(Edge::requireWall)
                .toList();
        walls.forEach(wall -> styles.add(WallStyle.of(wall)));
        styles.forEach(style -> legend.add(style.label(), style.pen(2)));
        if (walls.stream().anyMatch(WallStyle::moves)) {
            legend.add("moving", MOVING);
        }
        fills = layout.parts().stream()
                .flatMap(part -> contents(part).stream())
                .distinct()
                .toList();
        fills.forEach(fill -> legend.add(fill, new LineStyle(colour(fill), 9)));
        explainFittings();
    }

    private static Optional<String> contents(Layout.Part part) {
        return PartDrawings.of(part).legend(part);
    }

    private int colour(String fill) {
        return FILLS[fills.indexOf(fill) % FILLS.length];
    }

    private void explainFittings() {
        if (layout.joints().stream().anyMatch(joint -> joint.screen() == null) && showsParts()) {
            legend.add("joined ports", JOINT);
        }
        if (layout.joints().stream().anyMatch(joint -> joint.screen() != null)) {
            legend.add(
                    layout.joints().stream()
                                    .anyMatch(joint -> joint.screen() != null
                                            && joint.screen().isBranch())
                            ? "screen or side branch"
                            : "screen",
                    SCREEN);
        }
        if (!layout.terminals().isEmpty()) {
            legend.add("terminal", TERMINAL);
        }
        if (layout.terminals().stream().anyMatch(terminal -> terminal.drive().abs() > 0)) {
            legend.add(
                    "wave sent in",
                    (canvas, x, y) -> Markers.arrow(canvas, new Point(x - 9, y), new Point(19, 0), Markers.SOURCE));
        }
        if (layout.sources().stream().anyMatch(source -> !source.planeWave())) {
            legend.add("point source", Markers::pointSource);
        }
        if (layout.sources().stream().anyMatch(Layout.Source::planeWave)) {
            legend.add(
                    "plane wave", (canvas, x, y) -> Markers.planeWave(canvas, new Point(x - 10, y), new Point(21, 0)));
        }
        if (!layout.probes().isEmpty()) {
            legend.add("probe", Markers::probe);
        }
        legend.add("solid", new LineStyle(Pane.SOLID, 9));
    }

    @Override
    public double width() {
        return Plot.WIDE;
    }

    @Override
    public double height() {
        return Pane.bottom(panes) + legend.height() + 8;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.text(Lettering.TITLE.fit(title, Plot.WIDE - 40), Plot.WIDE / 2, 16, Lettering.TITLE.centred());
        for (Pane pane : panes) {
            canvas.clipped(pane.box(), () -> {
                drawFluid(canvas, pane);
                drawBoundary(canvas, pane);
            });
            pane.drawFrame(canvas, pane.equals(panes.get(panes.size() - 1)));
            var labels = new Labels(canvas, pane.box(), pane.boundary(edge -> !edge.isAxis()));
            drawSources(canvas, pane, labels);
            drawProbes(canvas, pane, labels);
            if (showsParts()) {
                drawNames(pane, labels);
            }
        }
        legend.draw(canvas, (Plot.WIDE - legend.width()) / 2, Pane.bottom(panes) + 2);
    }

    private boolean showsParts() {
        return layout.parts().size() <= MOST_PARTS;
    }

    private void drawFluid(Canvas canvas, Pane pane) {
        canvas.fill(Polylines.of(pane.box()), Pane.SOLID);
        canvas.fill(pane.fluid(), scene.isOpen() ? AIR : TINTS[0]);
        int[] tints = showsParts() ? tints() : new int[0];
        for (int part = 0; part < layout.parts().size(); part++) {
            Optional<String> fill = contents(layout.parts().get(part));
            if (!layout.parts().get(part).outline().unbounded() && (showsParts() || fill.isPresent())) {
                var shape = new Polylines();
                outline(part).forEach(loop -> shape.add(pane.line(loop)));
                int tint = fill.isPresent() ? colour(fill.get()) : TINTS[tints[part]];
                canvas.named(layout.parts().get(part).name(), () -> canvas.fill(shape, tint));
                Layout.Part own = layout.parts().get(part);
                PartDrawings.of(own)
                        .draw(
                                own,
                                canvas,
                                points -> pane.line(points.stream()
                                        .map(own.placement()::apply)
                                        .toList()));
            }
        }
        pane.drawAxisOfRevolution(canvas, Colours.MUTED);
    }

    /** For each part, the first tint that no neighbour before it has. */
    private int[] tints() {
        int[] tints = new int[layout.parts().size()];
        for (int part = 0; part < tints.length; part++) {
            int used = 0;
            for (Layout.Joint joint : layout.joints()) {
                int earlier = Math.min(joint.first().part(), joint.second().part());
                used |= earlier < part
                                && Math.max(joint.first().part(), joint.second().part()) == part
                        ? 1 << tints[earlier]
                        : 0;
            }
            tints[part] = Integer.numberOfTrailingZeros(~used) % TINTS.length;
        }
        return tints;
    }

    private void drawBoundary(Canvas canvas, Pane pane) {
        for (Layout.Joint joint : layout.joints()) {
            if (showsParts() || joint.screen() != null) {
                canvas.named(
                        layout.name(joint),
                        () -> canvas.stroke(
                                pane.line(scene.side(joint.first()).points()),
                                joint.screen() == null ? JOINT : SCREEN));
            }
        }
        canvas.stroke(pane.boundary(edge -> edge.isWall() && WallStyle.moves(edge.requireWall())), MOVING);
        for (WallStyle style : styles) {
            canvas.stroke(
                    pane.boundary(edge -> edge.isWall() && WallStyle.of(edge.requireWall()) == style),
                    style.pen(showsParts() ? 1.7 : 0.9));
        }
        for (Layout.Terminal terminal : layout.terminals()) {
            canvas.named(
                    terminal.name() + " at " + layout.name(terminal.port()),
                    () -> canvas.stroke(pane.line(scene.side(terminal.port()).points()), TERMINAL));
        }
    }

    private void drawSources(Canvas canvas, Pane pane, Labels labels) {
        for (Layout.Source source : layout.sources()) {
            if (source.planeWave()) {
                var along = new Point(source.vector().x(), -source.vector().y());
                Markers.planeWave(canvas, towardsFrame(pane.box(), along.times(-1), 18), along.times(44));
            } else if (pane.shows(source.vector())) {
                Point pixel = pane.pixel(source.vector());
                Markers.pointSource(canvas, pixel.x(), pixel.y());
                labels.avoid(pixel);
            }
        }
        for (Layout.Terminal terminal : layout.terminals()) {
            Point middle = scene.side(terminal.port()).edge().curve().point(0.5);
            if (terminal.drive().abs() > 0 && pane.shows(middle)) {
                Markers.arrow(
                        canvas,
                        pane.pixel(middle).minus(inward(terminal).times(9)),
                        inward(terminal).times(26),
                        Markers.SOURCE);
                labels.avoid(pane.pixel(middle).plus(inward(terminal).times(13)));
            }
        }
    }

    /** A distant probe is an arrow at the frame that points to it. */
    private void drawProbes(Canvas canvas, Pane pane, Labels labels) {
        List<Runnable> names = new ArrayList<>();
        for (Layout.Probe probe : layout.probes()) {
            Point pixel = pane.pixel(probe.position());
            if (pane.shows(probe.position())) {
                canvas.named(
                        probe.name() + " at " + scene.ruler().position(probe.position()),
                        () -> Markers.probe(canvas, pixel.x(), pixel.y()));
                labels.avoid(pixel);
                names.add(() -> labels.put(probe.name(), pixel, Lettering.LABEL.in(Markers.PROBE)));
            } else if (pane.equals(panes.get(0)) && panes.stream().noneMatch(other -> other.shows(probe.position()))) {
                Point along = pixel.minus(
                                new Point(pane.box().centreX(), pane.box().centreY()))
                        .unit();
                Point tail = towardsFrame(pane.box(), along, 6).minus(along.times(22));
                canvas.named(
                        probe.name() + " at " + scene.ruler().position(probe.position()),
                        () -> Markers.arrow(canvas, tail, along.times(22), Markers.PROBE));
                labels.avoid(tail);
                labels.avoid(tail.plus(along.times(12)));
                names.add(() -> labels.put(probe.name(), tail, Lettering.LABEL.in(Markers.PROBE)));
            }
        }
        for (Layout.Terminal terminal : layout.terminals()) {
            Point middle = scene.side(terminal.port()).edge().curve().point(0.5);
            if (pane.shows(middle)) {
                labels.avoid(pane.pixel(middle));
                labels.put(terminal.name(), pane.pixel(middle), Lettering.LABEL.in(TERMINAL.colour()));
            }
        }
        names.forEach(Runnable::run);
    }

    private void drawNames(Pane pane, Labels labels) {
        var finder = new PartFinder(layout);
        // Within an assembly, the last word of a name will do if no other part shares it.
        List<String> endings = layout.parts().stream()
                .map(part -> part.name().substring(part.name().lastIndexOf('/') + 1))
                .toList();
        for (int index = 0; index < layout.parts().size(); index++) {
            Layout.Part part = layout.parts().get(index);
            Point pixel = part.outline().unbounded()
                    ? Stream.of(
                                    pane.box().left() + 24,
                                    pane.box().left() + pane.box().width() - 24)
                            .map(x -> new Point(x, pane.box().top() + 16))
                            .min(Comparator.comparing(corner -> finder.partAt(pane.point(corner)) < 0))
                            .orElseThrow()
                    : pane.pixel(inside(index));
            int own = index;
            String name = Collections.frequency(endings, endings.get(index)) == 1
                            && !endings.get(index).matches("\\d*")
                    ? endings.get(index)
                    : part.name();
            labels.putArea(name, pixel, middle -> {
                int found = finder.partAt(pane.point(middle));
                return found < 0
                        || found == own
                        || layout.parts().get(found).outline().unbounded();
            });
        }
    }

    private Point inward(Layout.Terminal terminal) {
        Point outward = scene.side(terminal.port()).edge().curve().tangent(0).right();
        return new Point(-outward.x(), outward.y());
    }

    /** Where a ray from the middle of a box comes within some pixels of its frame. */
    private static Point towardsFrame(Box box, Point along, double clearance) {
        double reach = Math.min(
                (box.width() / 2 - clearance) / Math.abs(along.x()),
                (box.height() / 2 - clearance) / Math.abs(along.y()));
        return new Point(box.centreX(), box.centreY()).plus(along.times(reach));
    }

    private List<List<Point>> outline(int part) {
        Region region = layout.parts().get(part).outline();
        boolean mirrored = layout.parts().get(part).placement().mirrored();
        List<List<Point>> loops = new ArrayList<>();
        int first = 0;
        for (List<Edge> loop : region.loops()) {
            int start = first;
            loops.add(Pane.joined(IntStream.range(0, loop.size())
                    .mapToObj(edge ->
                            scene.side(new Scene.PartEdge(part, start + (mirrored ? loop.size() - 1 - edge : edge))))
                    .toList()));
            first += loop.size();
        }
        return loops;
    }

    private Point inside(int part) {
        var factory = new GeometryFactory();
        List<LinearRing> rings = new ArrayList<>();
        for (List<Point> loop : outline(part)) {
            rings.add(factory.createLinearRing(IntStream.rangeClosed(0, loop.size())
                    .mapToObj(index -> loop.get(index % loop.size()))
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new)));
        }
        Coordinate found = factory.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new))
                .getInteriorPoint()
                .getCoordinate();
        return new Point(found.x, found.y);
    }
}
