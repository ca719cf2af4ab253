package org.finback.solids;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Multiport;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.text.Phrases;
import org.finback.solids.internal.part.BaffleShape;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.finback.subdomains.library.Round;

/**
 * Ready-made components in three dimensions. Lengths are in metres. The solids lie along +x from the origin, and have their symmetry declared
 * where any neighbour will share it. Sizes that do not fit together throw {@link InputException}.
 */
public final class Solids {
    /** The sections through which a flared horn is drawn. */
    private static final int FLARE_SECTIONS = 9;

    private Solids() {}

    /**
     * Returns the open air before an endless rigid wall. Its port {@code in} may be joined to any number of mouths of any outline, which must
     * lie in one plane. A solid's moving face in that plane radiates too.
     */
    public static Component baffle() {
        return new BaffleShape();
    }

    private static Point3 onAxis(double x) {
        return new Point3(x, 0, 0);
    }

    private static void requireBelow(String key, double size, double limit, String what) {
        if (!(Volume.positive(key, size) < limit)) {
            throw new InputException(
                            "the " + key.replace('_', ' ') + " is " + Phrases.length(size),
                            "Keep it under " + what + ", which is " + Phrases.length(limit))
                    .at(key);
        }
    }

    /** A pipe with a branch at its middle, which ends at a height above its wall. */
    private static Solid branched(double radius, double length, String key, double branchRadius, double height) {
        requireBelow(
                key,
                branchRadius,
                Math.min(Volume.positive("radius", radius) * (1 + 1e-9), Volume.positive("length", length) / 2),
                "the pipe's radius and half its length");
        return Solid.of(Volume.union(List.of(
                        Volume.cylinder(Point3.ORIGIN, onAxis(length), radius),
                        Volume.cylinder(onAxis(length / 2), new Point3(length / 2, radius + height, 0), branchRadius))))
                .withPort("in", Point3.ORIGIN)
                .withPort("out", onAxis(length));
    }

    /** Returns a round pipe from {@code in} to {@code out}, with a branch along +y whose port {@code side} lies a length above the pipe's wall. */
    public static Solid tee(double radius, double length, double sideRadius, double sideLength) {
        return branched(radius, length, "side_radius", sideRadius, Volume.positive("side_length", sideLength))
                .withPort("side", new Point3(length / 2, radius + sideLength, 0));
    }

    /** Returns a piece of bore from {@code in} to {@code out}, with a closed tone hole whose chimney has a height above the bore's wall. */
    public static Solid closedToneHole(double radius, double length, double holeRadius, double height) {
        return branched(radius, length, "hole_radius", holeRadius, Volume.positive("height", height));
    }

    /**
     * Returns the same with the hole open. It ends in the radiation impedance of a flanged pipe, so it does not hear other holes through
     * the outer air. For that, join the branches of several {@linkplain #tee tees} to one {@linkplain #baffle baffle}.
     */
    public static Assembly openToneHole(double radius, double length, double holeRadius, double height, Wall walls) {
        return Assembly.builder()
                .part(
                        "bore",
                        closedToneHole(radius, length, holeRadius, height)
                                .withPort("side", new Point3(length / 2, radius + height, 0))
                                .withWalls(walls))
                .part(
                        "opening",
                        Round.endCap(holeRadius, holeRadius / 2, Wall.rigid())
                                .holding(Multiport.flangedPipe(), List.of("in")))
                .connect("bore.side", "opening.in")
                .port("in", "bore.in")
                .port("out", "bore.out")
                .build();
    }

    /**
     * The air round a phase plug: the gap before a flat piston at x = 0, and the throat behind the plug.
     *
     * @param radius that of the piston
     * @param gap between the piston and the plug
     * @param length that of the plug
     * @param throatRadius that of the port {@code out}
     * @param throatLength from the plug to that port
     */
    public record Plug(double radius, double gap, double length, double throatRadius, double throatLength) {
        /** Checks that each size is above zero. */
        public Plug {
            Volume.positive("radius", radius);
            Volume.positive("gap", gap);
            Volume.positive("length", length);
            Volume.positive("throat_radius", throatRadius);
            Volume.positive("throat_length", throatLength);
        }

        private Solid with(Volume passages, int count, Wall piston) {
            double end = gap + length + throatLength;
            return Solid.of(Volume.union(List.of(
                            Volume.cylinder(Point3.ORIGIN, onAxis(gap), radius),
                            passages,
                            Volume.cylinder(onAxis(gap + length), onAxis(end), throatRadius))))
                    .withWall(piston, Point3.ORIGIN)
                    .withPort("out", onAxis(end))
                    .withSymmetry(count, false, true);
        }
    }

    /**
     * Returns a plug with radial slots of one width, the first along +y. They start at an inner radius, and their outer ends narrow along a cone
     * from the piston to the throat, within each by a sixteenth of the piston's radius.
     */
    public static Solid radialPlug(Plug plug, int slots, double slotWidth, double innerRadius, Wall piston) {
        double margin = plug.radius / 16;
        requireBelow(
                "inner_radius",
                innerRadius,
                Math.min(plug.radius, plug.throatRadius) - margin,
                "the slots' outer radius");
        requireBelow(
                "slot_width",
                slotWidth,
                2 * innerRadius * Math.tan(Math.PI / Math.max(3, slots)),
                "the width at which the slots meet");
        Volume cone = Volume.cone(
                onAxis(plug.gap), onAxis(plug.gap + plug.length), plug.radius - margin, plug.throatRadius - margin);
        Volume slot = Volume.box(
                new Point3(plug.gap, innerRadius, -slotWidth / 2),
                new Point3(plug.gap + plug.length, Math.max(plug.radius, plug.throatRadius), slotWidth / 2));
        return plug.with(Volume.intersection(List.of(cone, slot.around(slots))), slots, piston);
    }

    /**
     * Returns a plug with rings of equal round holes, so many in each ring and the first along +y. Each ring is given by its radius at the piston.
     * Its holes lean towards the axis, so that they lie as far out in the throat as they did on the piston.
     */
    public static Solid plugWithHoles(Plug plug, int holes, double holeRadius, List<Double> rings, Wall piston) {
        double shrink = plug.throatRadius / plug.radius;
        double depth = plug.gap + plug.length;
        List<Volume> first = new ArrayList<>();
        for (double ring : rings) {
            requireBelow(
                    "rings",
                    ring,
                    plug.radius - 1.5 * Volume.positive("hole_radius", holeRadius) / Math.min(1, shrink),
                    "the radius at which a hole leaves the throat");
            var start = new Point3(plug.gap, ring, 0);
            Point3 run = new Point3(depth, ring * shrink, 0).minus(start);
            first.add(Volume.cylinder(start.minus(run), start.plus(run.times(2)), holeRadius));
        }
        Volume body = Volume.cylinder(onAxis(plug.gap), onAxis(depth), 2 * Math.max(plug.radius, plug.throatRadius));
        return plug.with(Volume.intersection(List.of(body, Volume.union(first).around(holes))), holes, piston);
    }

    /**
     * Returns a horn of rectangular section from {@code in} to {@code out}. Each size is a width along y and a height along z. Its walls are
     * flat, or if it is flared, its width and height grow exponentially.
     */
    public static Solid rectangularHorn(Point throat, Point mouth, double length, boolean flared) {
        Volume.positive("length", length);
        int count = flared ? FLARE_SECTIONS : 2;
        return Solid.of(Volume.loft(
                        IntStream.range(0, count)
                                .mapToObj(index -> {
                                    double share = index / (count - 1.0);
                                    return LoftSection.rectangle(
                                            share * length,
                                            throat.x() * Math.pow(mouth.x() / throat.x(), share),
                                            throat.y() * Math.pow(mouth.y() / throat.y(), share),
                                            0);
                                })
                                .toList(),
                        flared))
                .withPort("in", Point3.ORIGIN)
                .withPort("out", onAxis(length))
                .withSymmetry(1, true, true);
    }
}
