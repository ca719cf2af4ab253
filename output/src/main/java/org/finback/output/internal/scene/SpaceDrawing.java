package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Figure;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;
import org.finback.output.internal.plot.Legend;
import org.finback.output.internal.plot.Numerals;
import org.finback.output.internal.plot.Plot;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Triangle;

/** The air of a device in space, seen from its two ends, with its parts, terminals, moving walls and probes. */
public final class SpaceDrawing implements Figure {
    private static final int[] TINTS = {0xc3ddf5, 0xf5e7b8, 0xddcff2, 0xcfe9d8};
    private static final int TERMINAL = 0x2fb586;
    private static final int MOVING = 0xffa010;
    private static final int IMPEDANCE = 0xc79a62;
    private static final int MOUTH = 0x4c84b5;
    private static final Map<Integer, String> MEANINGS = new TreeMap<>(Map.of(
            TERMINAL, "terminal", MOVING, "moving wall", IMPEDANCE, "impedance wall", MOUTH, "mouth in the open air"));
    private static final List<Point3> EYES = List.of(new Point3(-0.62, -0.66, 0.42), new Point3(0.62, 0.66, 0.42));
    private static final double TOP = 30;
    private static final double HEIGHT = 380;

    private final Layout layout;
    private final String title;
    private final List<SurfaceView> views = new ArrayList<>();
    private final Legend legend = new Legend(Plot.WIDE - 40);

    private SpaceDrawing(Layout layout, String name) {
        this.layout = layout;
        title = name.isBlank() ? "The device" : name;
        List<SurfaceView.Facet> facets = facets();
        EYES.forEach(eye -> views.add(
                new SurfaceView(facets, eye, new Box(views.size() * Plot.WIDE / 2, TOP, Plot.WIDE / 2, HEIGHT))));
        legend.add("air, in a tint for each part", new LineStyle(TINTS[0], 9));
        MEANINGS.forEach((colour, meaning) -> facets.stream()
                .filter(facet -> facet.colour() == colour)
                .limit(1)
                .forEach(facet -> legend.add(meaning, new LineStyle(colour, 9))));
        layout.probes().stream().limit(1).forEach(probe -> legend.add("probe, perhaps within", Markers::probe));
    }

    /** The picture of any device. */
    public static Figure of(Layout layout, String name) {
        return layout.geometry() == Geometry.SPATIAL
                ? new SpaceDrawing(layout, name)
                : new DeviceDrawing(new Scene(layout), name);
    }

    /** The open air's own walls are left out, as they would hide the rest. */
    private List<SurfaceView.Facet> facets() {
        Set<Layout.Port> terminals =
                layout.terminals().stream().map(Layout.Terminal::port).collect(Collectors.toSet());
        Map<Footprint, List<Triangle>> surfaces = new HashMap<>();
        List<SurfaceView.Facet> facets = new ArrayList<>();
        boolean enclosed =
                layout.parts().stream().anyMatch(part -> !part.footprint().isOpenAir());
        for (int index = 0; index < layout.parts().size(); index++) {
            Layout.Part part = layout.parts().get(index);
            Frame frame = part.toDevice();
            for (Triangle triangle : enclosed && part.footprint().isOpenAir()
                    ? List.<Triangle>of()
                    : surfaces.computeIfAbsent(part.footprint(), Footprint::surface)) {
                Wall wall = triangle.wall();
                int colour = wall == null
                        ? (terminals.contains(new Layout.Port(index, String.valueOf(triangle.port())))
                                ? TERMINAL
                                : MOUTH)
                        : WallStyle.moves(wall)
                                ? MOVING
                                : wall.type() == Wall.Type.IMPEDANCE ? IMPEDANCE : TINTS[index % TINTS.length];
                if (colour != MOUTH || Scene.isOpen(layout)) {
                    facets.add(new SurfaceView.Facet(
                            triangle.corners().stream().map(frame::apply).toList(),
                            frame.turn(triangle.normal()),
                            colour));
                }
            }
        }
        return facets;
    }

    @Override
    public double width() {
        return Plot.WIDE;
    }

    @Override
    public double height() {
        return TOP + HEIGHT + 20 + legend.height() + 8;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public void draw(Canvas canvas) {
        canvas.text(Lettering.TITLE.fit(title, Plot.WIDE - 40), Plot.WIDE / 2, 16, Lettering.TITLE.centred());
        views.forEach(view -> draw(canvas, view));
        Point3 sides = layout.extent().most().minus(layout.extent().least());
        Ruler ruler = Ruler.forSize(sides.norm());
        canvas.text(
                Stream.of(sides.x(), sides.y(), sides.z())
                                .map(side -> Numerals.of(side * ruler.perMetre(), 3))
                                .collect(Collectors.joining(" × "))
                        + " " + ruler.symbol() + " along x, y and z",
                Plot.WIDE / 2,
                TOP + HEIGHT + 6,
                Lettering.SMALL.centred());
        legend.draw(canvas, (Plot.WIDE - legend.width()) / 2, TOP + HEIGHT + 20);
    }

    private void draw(Canvas canvas, SurfaceView view) {
        canvas.image(view.raster(), view.box(), Polylines.of(view.box()));
        var corner = new Point(view.box().left() + 44, view.box().bottom() - 28);
        List<Point3> axes = List.of(Frame.IDENTITY.x(), Frame.IDENTITY.y(), Frame.IDENTITY.z());
        for (int axis = 0; axis < 3; axis++) {
            Point run = view.direction(axes.get(axis)).times(32);
            Point beyond = corner.plus(run).plus(run.unit().times(7));
            Markers.arrow(canvas, corner, run, Colours.MUTED);
            canvas.text("xyz".substring(axis, axis + 1), beyond.x(), beyond.y(), Lettering.SMALL.centred());
        }
        var labels = new Labels(canvas, view.box(), new Polylines());
        for (Layout.Probe probe : layout.probes()) {
            Point pixel = view.pixel(probe.place());
            if (view.box().holds(new Box(pixel.x(), pixel.y(), 0, 0))) {
                Markers.probe(canvas, pixel.x(), pixel.y());
                labels.avoid(pixel);
                labels.put(
                        probe.name(), pixel, Lettering.LABEL.in(Markers.PROBE).haloed());
            }
        }
        for (Layout.Terminal terminal : layout.terminals()) {
            labels.put(
                    terminal.name(),
                    view.pixel(layout.parts()
                            .get(terminal.port().part())
                            .toDevice()
                            .apply(layout.section(terminal.port()).centre())),
                    Lettering.LABEL.haloed());
        }
    }
}
