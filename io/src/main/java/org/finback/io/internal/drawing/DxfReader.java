package org.finback.io.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.finback.core.Point;
import org.finback.io.internal.drawing.Drawing.Context;
import org.finback.io.internal.text.Limits;
import org.finback.io.internal.text.Words;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Turns the visible entities of a DXF file's model space into strokes. */
final class DxfReader {
    /** Metres for each value of $INSUNITS, from unitless to decimetres. */
    private static final double[] UNITS = {
        0, 0.0254, 0.3048, 1609.344, 1e-3, 1e-2, 1, 1e3, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1
    };

    private static final int CLOSED = 1;
    private static final int SPLINE_FRAME = 16;
    private static final int MESH = 16 | 64;

    private final DxfFile file;
    private final Drawing drawing;
    private long work;

    private record Corner(Point point, double bulge) {}

    DxfReader(DxfFile file, Drawing drawing) {
        this.file = file;
        this.drawing = drawing;
    }

    Drawing read() {
        if (file.unitCode() > 0 && file.unitCode() < UNITS.length) {
            drawing.setMetresPerUnit(UNITS[file.unitCode()]);
        }
        read(file.entities(), "0", new AffineTransformation(), 0);
        return drawing;
    }

    private void read(List<DxfEntity> entities, String outerLayer, AffineTransformation transformation, int depth) {
        for (int index = 0; index < entities.size(); index++) {
            DxfEntity entity = entities.get(index);
            spend(entity, entity.groups().size());
            // Within a block, layer 0 stands for the layer of the reference to it.
            String layer = entity.text(8, "0").equals("0") ? outerLayer : Words.name(entity.text(8, "0"));
            boolean hidden = file.isHidden(layer) || entity.number(67, 0) != 0 || entity.number(60, 0) != 0;
            if (hidden || entity.type().equals("VERTEX")) {
                continue;
            }
            var context = new Context(entity.place(), List.of(layer), transformation);
            int next = index + 1;
            while (next < entities.size() && entities.get(next).type().equals("VERTEX")) {
                next++;
            }
            List<DxfEntity> vertices = entities.subList(index + 1, next);
            if (isFlat(entity, vertices)) {
                add(entity, vertices, context, depth);
            } else {
                drawing.addUnreadable(context, "a " + Words.quote(entity.type()) + " outside the xy plane");
            }
        }
    }

    /** Blocks within blocks can ask for more work than the file's size shows. */
    private void spend(DxfEntity entity, int values) {
        work += values + 1;
        if (work > 2L * Limits.VALUES) {
            throw entity.place()
                    .error("blocks repeat beyond the limit of " + Limits.VALUES + " values", "Export only the outline");
        }
    }

    private static boolean isFlat(DxfEntity entity, List<DxfEntity> vertices) {
        List<DxfEntity> sources = vertices.isEmpty() ? List.of(entity) : vertices;
        var heights = sources.stream()
                .flatMapToDouble(source -> DoubleStream.concat(
                        Arrays.stream(source.numbers(30)),
                        source.type().equals("ELLIPSE") ? DoubleStream.empty() : Arrays.stream(source.numbers(31))))
                .summaryStatistics();
        return Math.hypot(entity.number(210, 0), entity.number(220, 0)) < 1e-6
                && !(heights.getMax() - heights.getMin() > 1e-6);
    }

    private void add(DxfEntity entity, List<DxfEntity> vertices, Context world, int depth) {
        // Seen from below, an entity's own x axis runs the other way. Lines, ellipses and splines have no own axes.
        double side = entity.number(230, 1) < 0 ? -1 : 1;
        Context own = world.then(AffineTransformation.scaleInstance(side, 1));
        switch (entity.type()) {
            case "LINE" -> drawing.add(world, Stroke.line(entity.point(10), entity.point(11)), false);
            case "CIRCLE" -> drawing.add(own, arc(entity, 0, 0));
            case "ARC" -> drawing.add(own, arc(entity, entity.number(50), entity.number(51)));
            case "ELLIPSE" -> {
                Point major = entity.point(11);
                Point minor = major.right().times(-side * entity.number(40));
                double from = entity.number(41, 0);
                drawing.add(
                        world, Stroke.ellipse(entity.point(10), major, minor, from, sweep(from, entity.number(42, 0))));
            }
            case "LWPOLYLINE" -> polyline(lightCorners(entity), entity.hasFlag(CLOSED), own);
            case "POLYLINE" -> {
                if (entity.hasFlag(MESH)) {
                    drawing.addUnreadable(world, "a mesh");
                } else {
                    List<Corner> corners = vertices.stream()
                            .filter(vertex -> !vertex.hasFlag(SPLINE_FRAME))
                            .map(vertex -> new Corner(vertex.point(10), vertex.number(42, 0)))
                            .toList();
                    polyline(corners, entity.hasFlag(CLOSED), own);
                }
            }
            case "SPLINE" -> drawing.add(world, DxfSpline.strokes(entity));
            case "INSERT" -> insert(entity, own, depth);
            default -> drawing.addUnreadable(world, "a " + Words.quote(entity.type()));
        }
    }

    private static List<Stroke> arc(DxfEntity entity, double fromDegrees, double toDegrees) {
        double radius = entity.number(40);
        if (radius < 0) {
            throw entity.damaged("has a negative radius");
        }
        double from = Math.toRadians(fromDegrees);
        return Stroke.ellipse(
                entity.point(10),
                new Point(radius, 0),
                new Point(0, radius),
                from,
                sweep(from, Math.toRadians(toDegrees)));
    }

    /** Anticlockwise; equal ends, to the digits that 2π is written with, make a whole turn. */
    private static double sweep(double from, double to) {
        double turn = 2 * Math.PI;
        double sweep = to - from - turn * Math.floor((to - from) / turn);
        return sweep < 1e-6 || sweep > turn - 1e-6 ? turn : sweep;
    }

    private static List<Corner> lightCorners(DxfEntity entity) {
        List<Corner> corners = new ArrayList<>();
        List<Point> points = entity.points(10);
        for (DxfEntity.Group group : entity.groups()) {
            if (group.code() == 10) {
                corners.add(new Corner(points.get(corners.size()), 0));
            } else if (group.code() == 42 && !corners.isEmpty()) {
                int last = corners.size() - 1;
                corners.set(last, new Corner(points.get(last), entity.number(group)));
            }
        }
        return corners;
    }

    /** A bulge is tan(θ/4), for an arc that turns anticlockwise by θ on its way to the next corner. */
    private void polyline(List<Corner> corners, boolean closed, Context context) {
        for (int index = 0; index < corners.size() - (closed ? 0 : 1); index++) {
            Point start = corners.get(index).point;
            Point end = corners.get((index + 1) % corners.size()).point;
            double bulge = corners.get(index).bulge;
            Stroke stroke = Stroke.line(start, end);
            if (Math.abs(bulge) > 1e-9) {
                double half = 2 * StrictMath.atan(bulge);
                Point chord = end.minus(start);
                stroke = Stroke.of(Stroke.Kind.ARC, t -> {
                            double turn = half * (1 - t);
                            return start.plus(chord.times(StrictMath.cos(turn))
                                    .plus(chord.right().times(StrictMath.sin(turn)))
                                    .times(StrictMath.sin(half * t) / StrictMath.sin(half)));
                        })
                        .between(start, end);
            }
            drawing.add(context, stroke, index == corners.size() - 1);
        }
    }

    private void insert(DxfEntity entity, Context context, int depth) {
        List<DxfEntity> block = file.block(entity.text(2, ""));
        if (block.isEmpty()) {
            throw entity.damaged("refers to the missing block " + Words.quote(entity.text(2, "")));
        }
        if (depth == Limits.NESTING) {
            throw entity.damaged("contains itself, or blocks nested deeper than the limit of " + Limits.NESTING);
        }
        for (int row = 0; row < Math.max(1, entity.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, entity.number(70, 1)); column++) {
                spend(entity, entity.groups().size() + block.get(0).groups().size());
                AffineTransformation placed = AffineTransformation.translationInstance(
                                -block.get(0).number(10, 0), -block.get(0).number(20, 0))
                        .scale(entity.number(41, 1), entity.number(42, 1))
                        .translate(column * entity.number(44, 0), row * entity.number(45, 0))
                        .rotate(Math.toRadians(entity.number(50, 0)))
                        .translate(entity.number(10), entity.number(20));
                read(
                        block.subList(1, block.size()),
                        context.layers().get(0),
                        context.then(placed).transformation(),
                        depth + 1);
            }
        }
    }
}
