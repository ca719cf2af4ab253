package org.finback.subdomains.library;

import static org.finback.core.internal.text.Sizes.requireLess;
import static org.finback.core.internal.text.Sizes.requirePositive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.MovedCurve;
import org.finback.core.internal.text.Phrases;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.jspecify.annotations.Nullable;

/**
 * Builds a round compression driver. A spherical diaphragm, with its rim at x = 0, moves along +x. Annular slots with
 * conical walls lead from the plug's face, a gap in front of it, to a tube that ends at the only port, {@code out}. The
 * slots divide the tube's section in proportion to their entries' areas.
 */
public final class RoundPhasePlug {
    private double radius;
    private double depth;
    private double gap;
    private Supplier<List<Double>> positions = List::of;
    private double slotWidth;
    private double length;
    private @Nullable Double land;
    private double throatRadius;
    private double throatLength;
    private Spectrum velocity = Spectrum.constant(Complex.ONE);
    private Wall walls = Wall.lossy();

    private RoundPhasePlug() {}

    /** Begins a plug with lossy walls and a velocity of 1 m/s. The diaphragm, the slots and the throat must be set. */
    public static RoundPhasePlug builder() {
        return new RoundPhasePlug();
    }

    /** Sets the rim's radius, how far the apex lies behind the rim (0 if flat), and the gap along x to the plug. */
    public RoundPhasePlug diaphragm(double newRadius, double newDepth, double newGap) {
        radius = newRadius;
        depth = newDepth;
        gap = newGap;
        return this;
    }

    /** Sets the rising radii of the slots' entries, their width along the face, and the x at which they end. */
    public RoundPhasePlug slots(List<Double> radii, double width, double newLength) {
        List<Double> copy = List.copyOf(radii);
        return slots(() -> copy, width, newLength);
    }

    /**
     * Sets N slots on the nodal circles of a flat chamber's Nth radial mode, so that they do not excite it: at the zeros
     * of J₀(jr/R), where j is the Nth zero of J₁.
     */
    public RoundPhasePlug slots(int count, double width, double newLength) {
        return slots(() -> nodalRadii(count), width, newLength);
    }

    private RoundPhasePlug slots(Supplier<List<Double>> radii, double width, double newLength) {
        positions = radii;
        slotWidth = width;
        length = newLength;
        return this;
    }

    /** Sets the thickness of the solid between two slots where they end; by default, a quarter of the slots' width. */
    public RoundPhasePlug land(double thickness) {
        land = thickness;
        return this;
    }

    /** Sets the size of the tube in which the slots meet. */
    public RoundPhasePlug throat(double newRadius, double newLength) {
        throatRadius = newRadius;
        throatLength = newLength;
        return this;
    }

    /** Sets the diaphragm's velocity, in m/s. */
    public RoundPhasePlug velocity(Spectrum newVelocity) {
        velocity = newVelocity;
        return this;
    }

    /** Sets all walls, the diaphragm's surface included. */
    public RoundPhasePlug walls(Wall newWalls) {
        walls = newWalls;
        return this;
    }

    /** Returns the parts {@code chamber}, {@code slot1} to {@code slotN} from the axis outwards, and {@code throat}. */
    public Assembly build() {
        requirePositive("radius", radius);
        requirePositive("gap", gap);
        requirePositive("slot_width", slotWidth);
        requirePositive("length", length);
        requireLess("gap", gap, "the length", length - Math.max(0, -depth));
        requirePositive("throat_radius", throatRadius);
        requirePositive("throat_length", throatLength);
        List<Double> radii = positions.get();
        PlugParts.checkCount(radii.size());
        Curve dome = Round.dome("depth", radius, -depth);
        Curve face = MovedCurve.of(dome, new Motion(false, new Point(1, 0), new Point(gap, 0)), false);
        double[] entries = entries(face, radii);
        Point[] exits = exits(radii);

        Loop.Path chamber = Loop.from(face.end())
                .line(dome.end())
                .arc(dome.point(0.5), dome.start())
                .wall(walls.moving(velocity, new Point(1, 0)))
                .line(face.start());
        Loop.Path throat = Loop.from(new Point(length, 0));
        List<Component> slots = new ArrayList<>();
        double reached = 0;
        for (int index = 0; index < radii.size(); index++) {
            Point inner = face.point(entries[2 * index]);
            Point outer = face.point(entries[2 * index + 1]);
            chamber.arc(face.point((reached + entries[2 * index]) / 2), inner).port(PlugParts.slot(index), outer);
            reached = entries[2 * index + 1];
            throat.line(exits[2 * index]).port(PlugParts.slot(index), exits[2 * index + 1]);
            Loop.Path slot = Loop.from(inner)
                    .line(exits[2 * index])
                    .port("out", exits[2 * index + 1])
                    .line(outer)
                    .port("in", inner);
            slots.add(finished(slot, "length"));
        }
        chamber.arc(face.point((reached + 1) / 2), face.end());
        throat.line(new Point(length + throatLength, throatRadius)).port("out", new Point(length + throatLength, 0));
        return PlugParts.assemble(finished(chamber, "gap"), slots, finished(throat, "throat_length"));
    }

    private Outline finished(Loop.Path path, String key) {
        return ProfileTables.inside(path, key, "Make the " + key + " larger")
                .withWalls(walls)
                .axisymmetric();
    }

    private List<Double> nodalRadii(int count) {
        PlugParts.checkCount(count);
        double mode = Roots.between(count * Math.PI, (count + 0.5) * Math.PI, x -> BesselJ.value(1, x));
        return IntStream.rangeClosed(1, count)
                .mapToObj(zero ->
                        radius / mode * Roots.between((zero - 0.5) * Math.PI, zero * Math.PI, x -> BesselJ.value(0, x)))
                .toList();
    }

    /** The face's parameter at the inner and the outer edge of each slot. */
    private double[] entries(Curve face, List<Double> radii) {
        double half = slotWidth / 2 / Curves.length(face);
        double[] edges = new double[2 * radii.size()];
        double reached = 0;
        for (int index = 0; index < radii.size(); index++) {
            double wanted = radii.get(index);
            boolean onFace = wanted > 0 && wanted < face.end().y();
            double middle = onFace ? Roots.between(0, 1, t -> face.point(t).y() - wanted) : -1;
            if (middle - half < reached + 1e-6 || middle + half > 1 - 1e-6) {
                throw new InputException(
                                "slot " + (index + 1) + ", at a radius of " + Phrases.length(wanted)
                                        + ", is not clear of the axis, the rim and the slot before it",
                                "Give rising radii that leave solid on both sides of each slot, or fewer or narrower slots")
                        .at("slots");
            }
            reached = middle + half;
            edges[2 * index] = middle - half;
            edges[2 * index + 1] = reached;
        }
        return edges;
    }

    /** The inner and the outer edge of each slot where it ends. An entry's area is in proportion to its radius. */
    private Point[] exits(List<Double> radii) {
        double thickness = land != null ? land : slotWidth / 4;
        double total = radii.stream().mapToDouble(Double::doubleValue).sum();
        Point[] edges = new Point[2 * radii.size()];
        double sum = 0;
        double inner = 0;
        for (int index = 0; index < radii.size(); index++) {
            sum += radii.get(index);
            boolean last = index == radii.size() - 1;
            double outer = last ? throatRadius : throatRadius * Math.sqrt(sum / total);
            requireLess("land", thickness, "the share of the throat's radius for slot " + (index + 1), outer - inner);
            edges[2 * index] = new Point(length, inner + thickness / 2);
            edges[2 * index + 1] = new Point(length, last ? outer : outer - thickness / 2);
            inner = outer;
        }
        return edges;
    }
}
