package org.finback.input.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Place;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.TableFiles;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** Reads the component "outline" and the loops that are written out in it. */
public final class Outlines {
    static final Form CURVE = Form.of(
            "a curve",
            Key.required("x", Type.NUMBER, "an expression in t"),
            Key.required("y", Type.NUMBER, "an expression in t"),
            Key.required("from", Type.NUMBER, "the first value of t"),
            Key.required("to", Type.NUMBER, "the last value of t"));
    private static final Form CIRCLE = Form.of(
            "a circle",
            Key.required("center", Type.POINT, "its centre [x, y]"),
            Key.required("radius", Type.NUMBER, "its radius"));
    private static final Form STEP = Form.of(
            "a step",
            Key.optional("line", Type.POINT, "a straight line to this point"),
            Key.optional("arc", Type.POINT, "a circular arc to this point"),
            Key.optional("via", Type.POINT, "a point that the arc passes through"),
            Key.optional("spline", Type.POINTS, "a smooth curve through these points"),
            Key.optional("polyline", Type.POINTS, "straight lines through these points"),
            Key.optional("curve", Type.of(CURVE), "a parametric curve that starts where the path has got to"),
            Key.optional("port", Type.TEXT, "makes the line a port of this name"),
            Key.optional("wall", Type.WALL, "the wall of this step"));
    private static final Form LOOP = Form.of(
            "a loop",
            Key.optional("circle", Type.of(CIRCLE), "a circle"),
            Key.optional("curve", Type.of(CURVE), "a closed parametric curve"),
            Key.optional("start", Type.POINT, "where the path starts"),
            Key.optional("path", Type.listOf(Type.of(STEP)), "its steps; a line closes it if need be"),
            Key.optional("wall", Type.WALL, "the default for this loop"),
            Key.optional("rounding", Type.NUMBER, "the radius to round its corners with"));
    private static final List<String> REGIONS = List.of("inside", "outside", "half_space");

    public static final ComponentType TYPE = ComponentType.shape(
            "outline",
            "fluid inside or outside of closed loops",
            Outlines::read,
            Key.optional("region", Type.words(REGIONS), "where the fluid is; inside by default"),
            Key.optional("loops", Type.listOf(Type.of(LOOP)), "its loops, in any order and direction"),
            Key.optional("file", Type.TEXT, "a DXF or SVG drawing of its loops"),
            Key.optional("layers", Type.namesTo(DrawnLoops.ROLE), "what the drawing's layers stand for"),
            Key.optional(
                    "units", Type.words(LengthUnit.class), "the drawing's unit, in place of the one that it states"),
            Key.optional("origin", Type.POINT, "the point of the drawing that becomes [0, 0], in the file's units"),
            Key.optional("gap", Type.NUMBER, "the widest gap in the drawing to close, in the file's units"),
            Key.optional("rounding", Type.NUMBER, "the radius to round the drawing's corners with"),
            Simplify.KEY);

    private Outlines() {}

    private static Outline read(Fields outline) {
        var sketch = new Sketch();
        for (Value item : outline.items("loops")) {
            Fields loop = item.fields(LOOP);
            List<Place> steps = new ArrayList<>();
            Loop shape = shape(loop, steps);
            Loop walled = loop.has("wall") ? shape.withWall(WallReader.read(loop.get("wall"))) : shape;
            sketch.add(
                    rounded(Simplify.loop(walled, outline), loop), item.node().place(), steps);
        }
        if (outline.has("file")) {
            DrawnLoops.add(outline, sketch);
        } else if (outline.items("loops").isEmpty()) {
            throw outline.node()
                    .error("the outline has no loops", "List them under 'loops', or name a drawing as 'file'");
        } else {
            outline.refuse("on an outline with no drawing as 'file'", "layers", "units", "origin", "gap", "rounding");
        }
        Function<List<Loop>, Outline> region =
                switch (outline.find("region").map(word -> word.word(REGIONS)).orElse("inside")) {
                    case "outside" -> Outline::outside;
                    case "half_space" -> Outline::halfSpace;
                    default -> Outline::inside;
                };
        return Simplify.hinted(sketch.outline(region).withWalls(outline.walls()), outline);
    }

    /** A radius of zero leaves the corners, so that a study can start from there. */
    static Loop rounded(Loop loop, Fields owner) {
        return owner.number("rounding", 0) == 0 ? loop : loop.rounded(owner.size("rounding"));
    }

    private static Loop shape(Fields loop, List<Place> places) {
        String kind = loop.oneOf("circle", "curve", "path");
        if (kind.equals("path")) {
            Loop.Path path = Loop.from(loop.get("start").point());
            for (Value step : loop.items("path")) {
                step(step.fields(STEP), path, places);
                if (places.size() > Limits.PIECES) {
                    throw step.node()
                            .error(
                                    "the path has more than the limit of " + Limits.PIECES + " steps",
                                    "Use arcs or splines");
                }
            }
            return path.close();
        }
        loop.refuse("without 'path'", "start");
        if (kind.equals("circle")) {
            Fields circle = loop.get("circle").fields(CIRCLE);
            return Loop.circle(circle.get("center").point(), circle.size("radius"));
        }
        Fields curve = loop.get("curve").fields(CURVE);
        return Loop.curve(
                position(curve), curve.get("from").number(), curve.get("to").number());
    }

    private static void step(Fields step, Loop.Path path, List<Place> places) {
        String kind = step.oneOf("line", "arc", "spline", "polyline", "curve");
        if (!kind.equals("arc")) {
            step.refuse("without 'arc'", "via");
        }
        if (!kind.equals("line")) {
            step.refuse("on a step that is no 'line': a port is straight", "port");
        }
        Optional<Wall> wall = step.find("wall").map(WallReader::read);
        Consumer<Loop.Path> added = longer -> {
            wall.ifPresent(longer::wall);
            places.add(step.node().place());
        };
        switch (kind) {
            case "line" -> {
                Point end = step.get("line").point();
                if (step.has("port")) {
                    step.refuse("on a port", "wall");
                }
                added.accept(step.has("port") ? path.port(step.get("port").text(), end) : path.line(end));
            }
            case "arc" ->
                added.accept(path.arc(step.get("via").point(), step.get("arc").point()));
            case "spline" -> added.accept(path.spline(points(step.get("spline"))));
            case "polyline" -> points(step.get("polyline")).forEach(point -> added.accept(path.line(point)));
            default -> {
                Fields curve = step.get("curve").fields(CURVE);
                added.accept(path.curve(
                        position(curve),
                        curve.get("from").number(),
                        curve.get("to").number()));
            }
        }
    }

    private static List<Point> points(Value value) {
        List<Point> points =
                TableFiles.points(value, PointTable.Second.COORDINATE).points();
        if (points.isEmpty() || points.size() > Limits.PIECES) {
            throw value.node()
                    .error("there are " + points.size() + " points", "Give from 1 to the limit of " + Limits.PIECES);
        }
        return points;
    }

    /** The position in metres along a mapping of the form {@link #CURVE}. */
    static DoubleFunction<Point> position(Fields curve) {
        Expression x = curve.get("x").formula(List.of("t"));
        Expression y = curve.get("y").formula(List.of("t"));
        LengthUnit unit = curve.scope().source().unit();
        return t -> new Point(unit.toMetres(x.at(t)), unit.toMetres(y.at(t)));
    }
}
