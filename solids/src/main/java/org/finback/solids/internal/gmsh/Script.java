package org.finback.solids.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.spatial.Extent;

/**
 * A script for Gmsh that is being written. Each method adds a list of volumes and returns that list's number. Only numbers go into it, and
 * the files that it reads get names of ours, so nothing that a user wrote can become a command.
 */
public final class Script {
    /** Gmsh works in millimetres, for which the fixed tolerances of its geometry kernel were made. */
    static final double PER_METRE = 1000;

    /** The points through which each span of a curve that is no line or arc is drawn. */
    private static final int SPLINE_POINTS = 32;

    /** The share of a pointed cone's length that is cut off. That is a millionth of its volume. */
    private static final double TIP = 0.01;

    /** The kernel finds the volume within a curved wall to about this share. */
    private static final double VOLUME_SLACK = 0.01;

    /** The angle of a revolved shape's seam. In the plane that a sector is cut along, it would leave a double edge on the axis. */
    private static final double SEAM = -0.7;

    private final StringBuilder text =
            new StringBuilder("SetFactory(\"OpenCASCADE\");\nGeometry.OCCTargetUnit = \"MM\";\n");
    private final List<byte[]> files = new ArrayList<>();
    private int names;

    /** The ways to combine shapes. A difference is the first less the others. */
    public enum Operation {
        UNION("Union", "Max(one, other)", "one + other"),
        INTERSECTION("Intersection", "0", "Min(one, other)"),
        DIFFERENCE("Difference", "one - other", "one");

        private final String word;

        /** The bounds on the volume of the result. */
        private final String least;

        private final String most;

        Operation(String word, String least, String most) {
            this.word = word;
            this.least = least;
            this.most = most;
        }
    }

    /** Writes a shape. */
    @FunctionalInterface
    public interface Recipe {
        int write(Script script);
    }

    String text() {
        return text.toString();
    }

    List<byte[]> files() {
        return files;
    }

    static String fileName(int index) {
        return "shape" + index + ".step";
    }

    void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String lengths(double... metres) {
        return Arrays.stream(metres)
                .mapToObj(length -> Double.toString(length * PER_METRE))
                .collect(Collectors.joining(", "));
    }

    private static String point(Point3 point) {
        return lengths(point.x(), point.y(), point.z());
    }

    private int primitive(String kind, String values) {
        line("t = newv; %s(t) = {%s}; v%d() = {t};", kind, values, names);
        return names++;
    }

    public int box(Extent box) {
        return primitive("Box", point(box.least()) + ", " + point(box.most().minus(box.least())));
    }

    /** Gmsh meshes a sharp tip badly, so it is cut off. */
    public int cone(Point3 from, Point3 to, double first, double second) {
        if (first == 0) {
            return cone(to, from, second, first);
        } else if (second == 0) {
            return cone(from, to.plus(from.minus(to).times(TIP)), first, TIP * first);
        }
        String axis = point(from) + ", " + point(to.minus(from)) + ", ";
        return first == second
                ? primitive("Cylinder", axis + lengths(first))
                : primitive("Cone", axis + lengths(first, second));
    }

    /** Boolean operations often fail across a sphere's seam and poles. So those are turned away from the x axis and from the usual mirror planes. */
    public int sphere(Point3 centre, double radius) {
        int list = primitive("Sphere", point(centre) + ", " + lengths(radius));
        line("Rotate {{0, 0, 1}, {%s}, Pi / 2} {Volume{v%d()};}", point(centre), list);
        line("Rotate {{1, 0, 0}, {%s}, 0.9} {Volume{v%d()};}", point(centre), list);
        return list;
    }

    /** All the solids of a STEP file. */
    public int step(byte[] contents) {
        line("v%d() = ShapeFromFile(\"%s\");", names, fileName(files.size()));
        files.add(contents);
        return names++;
    }

    /** A list that has become empty is left out of a union and of what is subtracted, and empties an intersection. */
    public int combine(Operation operation, List<Integer> lists) {
        int result = lists.get(0);
        for (int other : lists.subList(1, lists.size())) {
            line("If (#v%d() > 0 && #v%d() > 0)", result, other);
            volume("one", result);
            volume("other", other);
            line(
                    "v%1$d() = Boolean%3$s{Volume{v%1$d()}; Delete;}{Volume{v%2$d()}; Delete;};",
                    result, other, operation.word);
            volume("both", result);
            // The geometry kernel sometimes fails without a word, and then the volume is mostly far out.
            line("slack = %s * (one + other);", VOLUME_SLACK);
            line(
                    "If (both < %s - slack || both > %s + slack) Error(\"the %s of two shapes has a volume that cannot be right\"); Abort; EndIf",
                    operation.least, operation.most, operation.word.toLowerCase(Locale.ROOT));
            line("Else");
            switch (operation) {
                case UNION -> line("v%1$d() = {v%1$d(), v%2$d()};", result, other);
                case INTERSECTION -> line("Recursive Delete {Volume{v%1$d(), v%2$d()};} v%1$d() = {};", result, other);
                case DIFFERENCE -> line("Recursive Delete {Volume{v%d()};}", other);
            }
            line("EndIf");
        }
        return result;
    }

    private void volume(String variable, int list) {
        line("%1$s = 0;%nFor i In {0 : #v%2$d() - 1}%n%1$s += Mass Volume{v%2$d(i)};%nEndFor", variable, list);
    }

    /** Makes the volumes of a list that touch into one. */
    int fused(int list) {
        line(
                "If (#v%1$d() > 1) v%1$d() = BooleanUnion{Volume{v%1$d(0)}; Delete;}{Volume{v%1$d({1 : #v%1$d() - 1})}; Delete;}; EndIf",
                list);
        return list;
    }

    /** Turns a list about the x axis, from y towards z. */
    public int turned(int list, double angle) {
        line("Rotate {{1, 0, 0}, {0, 0, 0}, %s} {Volume{v%d()};}", angle, list);
        return list;
    }

    /** Turns loops of the plane z = 0 about the x axis. The first loop is the outer one. */
    public int revolved(List<List<Curve>> loops) {
        return turned(revolved(loops, 2 * Math.PI), SEAM);
    }

    private int revolved(List<List<Curve>> loops, double angle) {
        surface(loops, Point3::of);
        return swept("{{1, 0, 0}, {0, 0, 0}, " + angle + "}");
    }

    /** Gives loops of that plane a depth, half on either side of it. */
    public int extruded(List<List<Curve>> loops, double depth) {
        surface(loops, point -> new Point3(point.x(), point.y(), -depth / 2));
        return swept("{" + lengths(0, 0, depth) + "}");
    }

    private int swept(String motion) {
        line("e() = Extrude %s {Surface{s};}; v%d() = {e(1)};", motion, names);
        return names++;
    }

    /** Passes through loops in planes of constant x. A loop's two coordinates are y and z. */
    public int lofted(List<List<Curve>> loops, double[] positions, boolean smooth) {
        String wires = IntStream.range(0, loops.size())
                .mapToObj(index -> loop(loops.get(index), point -> new Point3(positions[index], point.x(), point.y())))
                .collect(Collectors.joining(", "));
        return primitive(smooth ? "ThruSections" : "Ruled ThruSections", wires);
    }

    /** The sector of a list that lies between two angles about the x axis. */
    int sector(int list, Extent box, double from, double angle) {
        double reach = 2 * box.corners().mapToDouble(Point3::norm).max().orElseThrow();
        List<Point> corners =
                List.of(new Point(-reach, 0), new Point(reach, 0), new Point(reach, reach), new Point(-reach, reach));
        List<Curve> loop = IntStream.range(0, 4)
                .<Curve>mapToObj(side -> new Line(corners.get(side), corners.get((side + 1) % 4)))
                .toList();
        return combine(Operation.INTERSECTION, List.of(list, turned(revolved(List.of(loop), angle), from)));
    }

    private void surface(List<List<Curve>> loops, Function<Point, Point3> place) {
        String wires = loops.stream().map(loop -> loop(loop, place)).collect(Collectors.joining(", "));
        line("s = news; Plane Surface(s) = {%s};", wires);
    }

    private String loop(List<Curve> curves, Function<Point, Point3> place) {
        String first = vertex(place.apply(curves.get(0).start()));
        String start = first;
        List<String> lines = new ArrayList<>();
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            Optional<Point> centre = centre(curve);
            // An arc must be under half a turn.
            double[] knots = centre.isPresent() ? arcs(curve, centre.get()) : curve.knots();
            for (int piece = 1; piece < knots.length; piece++) {
                double from = knots[piece - 1];
                double to = knots[piece];
                List<String> through = new ArrayList<>(List.of(start));
                centre.ifPresent(middle -> through.add(vertex(place.apply(middle))));
                for (int step = 1; step < SPLINE_POINTS && centre.isEmpty() && !curve.isStraight(); step++) {
                    through.add(vertex(place.apply(curve.point(from + (to - from) * step / SPLINE_POINTS))));
                }
                start = index == curves.size() - 1 && piece == knots.length - 1
                        ? first
                        : vertex(place.apply(curve.point(to)));
                through.add(start);
                lines.add("c" + names++);
                line(
                        "%1$s = newl; %2$s(%1$s) = {%3$s};",
                        lines.get(lines.size() - 1),
                        curve.isStraight() ? "Line" : centre.isPresent() ? "Circle" : "Spline",
                        String.join(", ", through));
            }
        }
        String wire = "w" + names++;
        line("%1$s = newll; Curve Loop(%1$s) = {%2$s};", wire, String.join(", ", lines));
        return wire;
    }

    private String vertex(Point3 point) {
        line("p%1$d = newp; Point(p%1$d) = {%2$s};", names, point(point));
        return "p" + names++;
    }

    private static double[] arcs(Curve curve, Point centre) {
        int count = 1 + (int) (Curves.length(curve) / centre.distance(curve.start()) / (0.55 * Math.PI));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(step -> (double) step / count)
                .toArray();
    }

    /** That of a curve that is an arc. */
    private static Optional<Point> centre(Curve curve) {
        if (curve.isStraight() || curve.curvature(0.5) == 0) {
            return Optional.empty();
        }
        double radius = 1 / curve.curvature(0.5);
        Point centre = curve.point(0.5).minus(curve.tangent(0.5).right().times(radius));
        return Optional.of(centre)
                .filter(middle -> IntStream.rangeClosed(0, 6)
                        .allMatch(step ->
                                Math.abs(curve.point(step / 6.0).distance(middle) / Math.abs(radius) - 1) < 1e-10));
    }
}
