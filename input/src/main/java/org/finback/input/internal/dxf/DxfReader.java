package org.finback.input.internal.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.drawing.Doubt;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Drawing.Context;
import org.finback.input.internal.drawing.Stroke;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Notes;
import org.finback.input.internal.text.Place;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Turns the visible entities of a DXF file's model space into strokes. */
public final class DxfReader {
    /** Metres for each value of $INSUNITS, from unitless to decimetres. */
    private static final double[] UNITS = {
        0, 0.0254, 0.3048, 1609.344, 1e-3, 1e-2, 1, 1e3, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6, 0.1
    };

    /** Chain lines, by the names of AutoCAD, ISO 128 and other programs. */
    private static final Pattern CHAIN = Pattern.compile(
            "(?i).*(?:cent(?:er|re)|phantom|dash_?dot|divide|chain|constr|mitte|iso(?:0[4-689]|1[0-5])).*");

    private static final Pattern DASHED = Pattern.compile("(?i).*(?:hidden|dash|dot|verdeckt|iso0[237]).*");

    /** An arc that turns by less than this, in radians, is straight to rounding. */
    private static final double STRAIGHT = 1e-6;

    private static final int SPATIAL = 8;
    private static final int EXTERNAL = 4;
    private static final int CLOSED = 1;
    private static final int SPLINE_FRAME = 16;
    private static final int MESH = 16 | 64;

    private final DxfFile file;
    private final Drawing drawing;
    private final Notes notes;
    private long work;

    private record Corner(Point point, double bulge) {}

    /** The reference through which a block is drawn. */
    private record Holder(Context context, String lineType, int depth) {}

    private DxfReader(DxfFile file, Drawing drawing, Notes notes) {
        this.notes = notes;
        this.file = file;
        this.drawing = drawing;
    }

    public static Drawing read(byte[] bytes, String file, Notes notes) {
        return new DxfReader(DxfFile.read(bytes, file, notes::warn), new Drawing(file), notes).read();
    }

    private Drawing read() {
        if (file.unitCode() > 0 && file.unitCode() < UNITS.length) {
            drawing.setMetresPerUnit(UNITS[file.unitCode()]);
        }
        read(
                file.entities(),
                new Holder(new Context(new Place("", 1), List.of("0"), new AffineTransformation()), "", 0));
        return drawing;
    }

    private void read(List<DxfEntity> entities, Holder holder) {
        Context outer = holder.context;
        List<String> holders = holder.depth == 0
                ? List.of()
                : Stream.concat(outer.layers().stream(), outer.holders().stream())
                        .toList();
        for (int index = 0; index < entities.size(); index++) {
            DxfEntity entity = entities.get(index);
            spend(entity, entity.groups().size());
            // Within a block, layer 0 stands for the layer of the reference to it.
            String layer = entity.text(8, "0").equals("0") ? outer.layers().get(0) : Words.name(entity.text(8, "0"));
            DxfFile.Layer state = file.layer(layer);
            if (entity.type().equals("VERTEX") || entity.number(67, 0) != 0 || entity.number(60, 0) != 0) {
                continue;
            }
            if (state.frozen() || (state.off() && !entity.type().equals("INSERT"))) {
                drawing.addHidden(List.of(layer));
                continue;
            }
            String lineType =
                    switch (entity.text(6, "").toUpperCase(Locale.ROOT)) {
                        case "", "BYLAYER" -> state.lineType();
                        case "BYBLOCK" -> holder.lineType;
                        default -> entity.text(6, "");
                    };
            Doubt doubt = CHAIN.matcher(lineType).matches()
                    ? Doubt.CONSTRUCTION
                    : DASHED.matcher(lineType).matches() ? Doubt.DASHED : Doubt.NONE;
            var context = new Context(entity.place(), List.of(layer), outer.transformation(), holders, doubt);
            int next = index + 1;
            while (next < entities.size() && entities.get(next).type().equals("VERTEX")) {
                next++;
            }
            List<DxfEntity> vertices = entities.subList(index + 1, next);
            if (isFlat(entity, vertices)) {
                add(entity, vertices, new Holder(context, lineType, holder.depth));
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
        return (isInWorld(entity) || Math.hypot(entity.number(210, 0), entity.number(220, 0)) < 1e-6)
                && !(heights.getMax() - heights.getMin() > 1e-6);
    }

    /** Whether its points are those of the world, whatever normal it has. An ellipse's are too, but its normal gives its plane. */
    private static boolean isInWorld(DxfEntity entity) {
        return entity.type().matches("LINE|SPLINE") || (entity.type().equals("POLYLINE") && entity.hasFlag(SPATIAL));
    }

    private void add(DxfEntity entity, List<DxfEntity> vertices, Holder holder) {
        Context world = holder.context;
        // Seen from below, an entity's own x axis runs the other way.
        double side = !isInWorld(entity) && entity.number(230, 1) < 0 ? -1 : 1;
        Context own = world.then(AffineTransformation.scaleInstance(side, 1));
        switch (entity.type()) {
            case "LINE" -> drawing.add(world, Stroke.line(entity.point(10), entity.point(11)), false);
            case "CIRCLE" -> drawing.add(own, arc(entity, 0, 360));
            case "ARC" -> drawing.add(own, arc(entity, entity.number(50), entity.number(51)));
            case "ELLIPSE" -> {
                Point major = entity.point(11);
                Point minor = major.right().times(-side * entity.number(40));
                double from = entity.number(41, 0);
                double to = entity.number(42, 2 * Math.PI);
                if (from == to) {
                    notes.warn(
                            entity.place()
                                    + ": an ellipse that ends where it begins was left out. For a whole one, let it end at 2π.");
                }
                drawing.add(world, turning(entity.point(10), major, minor, from, to));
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
            case "INSERT" -> insert(entity, new Holder(own, holder.lineType, holder.depth));
            default -> drawing.addUnreadable(world, "a " + Words.quote(entity.type()));
        }
    }

    private static List<Stroke> arc(DxfEntity entity, double fromDegrees, double toDegrees) {
        double radius = entity.number(40);
        if (radius < 0) {
            throw entity.damaged("has a negative radius");
        }
        return turning(
                entity.point(10),
                new Point(radius, 0),
                new Point(0, radius),
                Math.toRadians(fromDegrees),
                Math.toRadians(toDegrees));
    }

    /** Anticlockwise. Equal ends make nothing, and ends a whole turn apart, to the digits that 2π is written with, the whole. */
    private static List<Stroke> turning(Point center, Point a, Point b, double from, double to) {
        double turn = 2 * Math.PI;
        double turns = Math.rint((to - from) / turn);
        double beyond = to - from - turns * turn;
        boolean whole = turns != 0 && beyond > -STRAIGHT && beyond < 2e-5;
        if (turns == 0 && Math.abs(beyond) < 1e-12) {
            return List.of();
        }
        double sweep = whole || (beyond < 0 && beyond > -STRAIGHT) ? turn : beyond > 0 ? beyond : beyond + turn;
        List<Stroke> strokes = Stroke.ellipse(center, a, b, from, sweep);
        return sweep < STRAIGHT
                ? List.of(Stroke.line(strokes.get(0).start(), strokes.get(0).end()))
                : strokes;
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
            if (4 * Math.abs(bulge) > STRAIGHT) {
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

    private void insert(DxfEntity entity, Holder holder) {
        List<DxfEntity> block = file.block(entity.text(2, ""));
        if (block.isEmpty()) {
            throw entity.damaged("refers to the missing block " + Words.quote(entity.text(2, "")));
        }
        if (block.get(0).hasFlag(EXTERNAL) && block.size() == 1) {
            drawing.addUnreadable(holder.context, "a reference to another drawing");
        }
        if (holder.depth == Limits.NESTING) {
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
                        new Holder(holder.context.then(placed), holder.lineType, holder.depth + 1));
            }
        }
    }
}
