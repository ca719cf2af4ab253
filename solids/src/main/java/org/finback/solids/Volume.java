package org.finback.solids;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.text.Phrases;
import org.finback.solids.internal.body.Pick;
import org.finback.solids.internal.gmsh.Script;
import org.finback.solids.internal.gmsh.StepFile;
import org.finback.solids.internal.part.SweptDrawing;
import org.finback.subdomains.Component;

/**
 * A shape in space, which is the air of a {@link Solid}. Lengths are in metres. It is only a description, and Gmsh makes it when the
 * solid is first used. Its methods throw {@link InputException} for a size that is not above zero.
 */
public final class Volume {
    /** The most primitives in one volume, with each copy counted. */
    private static final int MOST_PRIMITIVES = 2000;

    /** A revolved edge's face is picked at this angle, clear of its seam. */
    private static final double OFF_SEAM = 0.37;

    private final Script.Recipe recipe;
    private final List<Pick> picks;
    private final long primitives;

    private Volume(Script.Recipe recipe, List<Pick> picks, long primitives) {
        if (primitives > MOST_PRIMITIVES) {
            throw new InputException(
                    "the shape has " + primitives + " primitives; the limit is " + MOST_PRIMITIVES,
                    "Divide it into several solids");
        }
        this.recipe = recipe;
        this.picks = picks;
        this.primitives = primitives;
    }

    private Volume(Script.Recipe recipe) {
        this(recipe, List.of(), 1);
    }

    Script.Recipe recipe() {
        return recipe;
    }

    List<Pick> picks() {
        return picks;
    }

    static double positive(String key, double size) {
        if (!(size > 0) || Double.isInfinite(size)) {
            throw new InputException(
                            "the " + key.replace('_', ' ') + " is " + Phrases.length(size),
                            "Give a finite length above zero")
                    .at(key);
        }
        return size;
    }

    private static void requireApart(double distance, String remedy) {
        if (!(distance > 0) || Double.isInfinite(distance)) {
            throw new InputException("the shape is empty, or not finite", remedy).at("to");
        }
    }

    /** Returns an upright box between two opposite corners. */
    public static Volume box(Point3 from, Point3 to) {
        Point3 sides = to.minus(from);
        requireApart(Math.abs(sides.x() * sides.y() * sides.z()), "Give corners that differ in each of x, y and z");
        return new Volume(script -> script.box(Extent.of(Stream.of(from, to))));
    }

    /** Returns a cylinder between the two ends of its axis. */
    public static Volume cylinder(Point3 from, Point3 to, double radius) {
        return cone(from, to, positive("radius", radius), radius);
    }

    /** Returns a cone between the two ends of its axis. One of its radii may be zero. */
    public static Volume cone(Point3 from, Point3 to, double firstRadius, double secondRadius) {
        requireApart(from.distance(to), "Give two different ends");
        if (!(Math.min(firstRadius, secondRadius) >= 0 && firstRadius + secondRadius > 0)
                || Double.isInfinite(firstRadius + secondRadius)) {
            throw new InputException(
                            "the radii are " + Phrases.length(firstRadius) + " and " + Phrases.length(secondRadius),
                            "Give no negative radius, and one above zero")
                    .at("radii");
        }
        return new Volume(script -> script.cone(from, to, firstRadius, secondRadius));
    }

    /** Returns a sphere. */
    public static Volume sphere(Point3 center, double radius) {
        positive("radius", radius);
        return new Volume(script -> script.sphere(center, radius));
    }

    /** Returns a component of a body of revolution, turned about the x axis. It keeps its ports, and the walls that differ from its default. */
    public static Volume revolve(Component component) {
        return swept(
                component, Geometry.AXISYMMETRIC, loops -> script -> script.revolved(loops), Frame.aroundX(OFF_SEAM));
    }

    /** Returns a planar component with a depth, half on either side of z = 0. It keeps its ports, and the walls that differ from its default. */
    public static Volume extrude(Component component, double depth) {
        positive("depth", depth);
        return swept(component, Geometry.PLANAR, loops -> script -> script.extruded(loops, depth), Frame.IDENTITY);
    }

    private static Volume swept(
            Component component, Geometry geometry, Function<List<List<Curve>>, Script.Recipe> sweep, Frame toFace) {
        var drawing = new SweptDrawing(component, geometry);
        return new Volume(
                union(drawing.regions().stream()
                                .map(loops -> new Volume(sweep.apply(loops)))
                                .toList())
                        .recipe,
                drawing.picks(toFace),
                drawing.regions().size());
    }

    /** Returns the volume through two or more sections of rising x. Between them it is straight, or if asked smooth. */
    public static Volume loft(List<LoftSection> sections, boolean smooth) {
        double[] positions =
                sections.stream().mapToDouble(LoftSection::position).toArray();
        if (positions.length < 2
                || IntStream.range(1, positions.length).anyMatch(index -> !(positions[index] > positions[index - 1]))) {
            throw new InputException(
                    "a loft needs two or more sections of rising x",
                    "Give each section a larger x than the one before it");
        }
        return new Volume(
                script -> script.lofted(LoftSection.matched(sections), positions, smooth), List.of(), positions.length);
    }

    /** Returns all the solids in the contents of a STEP file, in the units that it names. */
    public static Volume step(byte[] contents) {
        byte[] checked = StepFile.checked(contents.clone());
        return new Volume(script -> script.step(checked));
    }

    /** Returns all that lies in any of some volumes. */
    public static Volume union(List<Volume> volumes) {
        return combined(Script.Operation.UNION, volumes, volumes.size());
    }

    /** Returns what lies in all of some volumes. */
    public static Volume intersection(List<Volume> volumes) {
        return combined(Script.Operation.INTERSECTION, volumes, volumes.size());
    }

    /** Returns the first of some volumes less the others. */
    public static Volume difference(List<Volume> volumes) {
        return combined(Script.Operation.DIFFERENCE, volumes, 1);
    }

    /** Takes how many of them hand on their faces. */
    private static Volume combined(Script.Operation operation, List<Volume> given, int kept) {
        List<Volume> volumes = List.copyOf(given);
        if (volumes.isEmpty()) {
            throw new InputException("the list of shapes is empty", "Give one or more shapes");
        }
        return new Volume(
                script -> script.combine(
                        operation,
                        volumes.stream()
                                .map(volume -> volume.recipe.write(script))
                                .toList()),
                volumes.stream()
                        .limit(kept)
                        .flatMap(volume -> volume.picks.stream())
                        .toList(),
                volumes.stream().mapToLong(volume -> volume.primitives).sum());
    }

    /** Returns so many copies of this volume, evenly turned about the x axis. */
    public Volume around(int count) {
        if (count < 1 || count > MOST_PRIMITIVES) {
            throw new InputException("the count is " + count, "Give a whole number from 1 to " + MOST_PRIMITIVES)
                    .at("count");
        }
        return union(IntStream.range(0, count)
                .mapToObj(copy -> turned(2 * Math.PI * copy / count))
                .toList());
    }

    private Volume turned(double angle) {
        return new Volume(
                script -> script.turned(recipe.write(script), angle),
                picks.stream()
                        .map(pick -> new Pick(
                                Frame.aroundX(angle).apply(Objects.requireNonNull(pick.at())),
                                null,
                                pick.role(),
                                true,
                                pick.place()))
                        .toList(),
                primitives);
    }
}
