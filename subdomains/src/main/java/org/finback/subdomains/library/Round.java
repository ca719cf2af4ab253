package org.finback.subdomains.library;

import static org.finback.core.internal.text.Sizes.requireLess;
import static org.finback.core.internal.text.Sizes.requirePositive;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Arc;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/**
 * Components for a body of revolution, each drawn as its half section from the axis outwards. Tubes, cones and horns run
 * along +x from port {@code in} at x = 0 to port {@code out}.
 */
public final class Round {
    /** The tractrix's parameter at which its wall is half a degree short of square to the axis. */
    private static final double FULL_FLARE = 0.01;

    private Round() {}

    /** Returns a tube. */
    public static Outline tube(double radius, double length) {
        requirePositive("radius", radius);
        return cone(radius, radius, length).withSection(Fill.capillary(radius));
    }

    /** Returns a cone, widening or narrowing. */
    public static Outline cone(double radiusIn, double radiusOut, double length) {
        checkEnds(radiusIn, radiusOut, length);
        return horn(List.of(new Point(0, radiusIn), new Point(length, radiusOut)), false);
    }

    /** Returns a horn whose radius changes by the same factor over each equal step. */
    public static Outline exponentialHorn(double radiusIn, double radiusOut, double length) {
        checkEnds(radiusIn, radiusOut, length);
        return horn(t -> new Point(t * length, radiusIn * Math.pow(radiusOut / radiusIn, t)), 0, 1);
    }

    /** Returns the hyperboloid r² = r₀² + (x tan θ)², which leaves its throat parallel to the axis. */
    public static Outline oblateSpheroidalHorn(double radiusIn, double radiusOut, double length) {
        checkWidening(radiusIn, radiusOut, length);
        double last = FastMath.acosh(radiusOut / radiusIn);
        return horn(u -> new Point(length * Math.sinh(u) / Math.sinh(last), radiusIn * Math.cosh(u)), 0, last);
    }

    /**
     * Returns the part of a tractrix that has these radii and this length. The shortest one possible flares fully, to
     * meet the mouth's plane; a longer one is cut from a larger tractrix.
     */
    public static Outline tractrixHorn(double radiusIn, double radiusOut, double length) {
        checkWidening(radiusIn, radiusOut, length);
        // r = a sech u, at a distance a (u − tanh u) behind the full mouth, whose radius is a.
        DoubleUnaryOperator throat = mouth -> FastMath.acosh(Math.cosh(mouth) * radiusOut / radiusIn);
        DoubleUnaryOperator span =
                mouth -> radiusOut * Math.cosh(mouth) * (behind(throat.applyAsDouble(mouth)) - behind(mouth));
        double shortest = span.applyAsDouble(FULL_FLARE);
        double longest = span.applyAsDouble(20);
        if (length < shortest || length > longest) {
            throw new InputException(
                            "no tractrix between these radii is " + Phrases.length(length) + " long",
                            length < shortest
                                    ? "Make it at least " + Phrases.length(shortest * (1 + 1e-5))
                                    : "Use a cone")
                    .at("length");
        }
        double last = Roots.between(FULL_FLARE, 20, mouth -> span.applyAsDouble(mouth) - length);
        double first = throat.applyAsDouble(last);
        double size = radiusOut * Math.cosh(last);
        return horn(u -> new Point(size * (behind(first) - behind(u)), size / Math.cosh(u)), first, last);
    }

    private static double behind(double u) {
        return u - Math.tanh(u);
    }

    /** Returns a horn or a bore from rows of x and the radius. The wall runs straight between them, or along a spline. An end of no radius is closed, and has no port. */
    public static Outline horn(List<Point> table, boolean smooth) {
        ProfileTables.check(table, smooth, "radius");
        Point first = table.get(0);
        Point last = table.get(table.size() - 1);
        Loop.Path path = ProfileTables.end(
                ProfileTables.follow(first.y() == 0 ? Loop.from(first) : throat(first), table, smooth),
                last,
                "out",
                foot(last));
        return ProfileTables.inside(
                        path, "table", "Add rows where the radius changes fast, and begin and end without a step")
                .axisymmetric();
    }

    private static Outline horn(DoubleFunction<Point> wall, double from, double to) {
        Loop.Path path = throat(wall.apply(from)).curve(wall, from, to).port("out", foot(wall.apply(to)));
        return ProfileTables.inside(path, "length", "Give the horn less extreme proportions")
                .axisymmetric();
    }

    /**
     * Returns a spherical dome with its rim at x = 0, in a tube that ends at port {@code out} at x = length.
     *
     * @param radius of the rim and the tube
     * @param height of the apex into the fluid; zero gives a flat piston, and less a hollow one
     * @param length from the rim to the port
     * @param surface the dome's wall at rest, such as {@link Wall#lossy()}
     * @param velocity of the whole dome along +x, in m/s
     */
    public static Outline diaphragm(double radius, double height, double length, Wall surface, Spectrum velocity) {
        requirePositive("radius", radius);
        requirePositive("length", length);
        Curve dome = dome("height", radius, height);
        if (height > 0) {
            requireLess("height", height, "the length", length);
        }
        Loop.Path path = Loop.from(dome.start())
                .arc(dome.point(0.5), new Point(0, radius))
                .wall(surface.moving(velocity, new Point(1, 0)))
                .line(new Point(length, radius))
                .port("out", new Point(length, 0));
        return ProfileTables.inside(path, "height", "Make the dome flatter").axisymmetric();
    }

    /** The arc from an apex at (height, 0) to a rim at (0, radius), at constant speed. */
    static Curve dome(String key, double radius, double height) {
        if (!(Math.abs(height) < radius)) {
            throw new InputException(
                            "the dome's apex is " + Phrases.length(Math.abs(height)) + " from the plane of its rim",
                            "Keep that below its radius, " + Phrases.length(radius))
                    .at(key);
        }
        double sweep = 2 * Math.atan(height / radius);
        return new Arc(
                new Point(height, 0), new Point(0, sweep == 0 ? radius : radius * sweep / Math.sin(sweep)), sweep);
    }

    /**
     * Returns the open air round a cylinder that lies behind x = 0, with port {@code in} in the middle of its front. The
     * horn or tube that is joined there, and all other parts, must fit within the cylinder.
     */
    public static Outline mouth(double radius, double bodyRadius, double bodyLength) {
        return mouth(radius, bodyRadius, bodyLength, bodyRadius);
    }

    /** Returns a mouth whose body is a cone, with another radius at its back, to follow a horn more closely. */
    public static Outline mouth(double radius, double bodyRadius, double bodyLength, double backRadius) {
        requirePositive("body_radius", bodyRadius);
        requirePositive("body_length", bodyLength);
        requirePositive("back_radius", backRadius);
        requireLess("radius", radius, "the body's radius", bodyRadius);
        return Outline.outside(List.of(throat(new Point(0, radius))
                        .line(new Point(0, bodyRadius))
                        .line(new Point(-bodyLength, backRadius))
                        .line(new Point(-bodyLength, 0))
                        .close()))
                .axisymmetric();
    }

    /** Returns the air before an endless rigid baffle at x = 0, with port {@code in} flush in it. All other parts lie behind it. */
    public static Outline baffle(double radius) {
        requirePositive("radius", radius);
        return Outline.halfSpace(List.of(throat(new Point(0, radius)).close())).axisymmetric();
    }

    /** Returns a closed cylinder with port {@code in} in the middle of one end. */
    public static Outline cavity(double radius, double length, double portRadius) {
        requirePositive("radius", radius);
        requirePositive("length", length);
        Sizes.requireAtMost("port_radius", portRadius, "the radius", radius);
        return Outline.inside(List.of(throat(new Point(0, portRadius))
                        .line(new Point(0, radius))
                        .line(new Point(length, radius))
                        .line(new Point(length, 0))
                        .close()))
                .axisymmetric();
    }

    /** Returns a short tube with port {@code in} whose end is the given wall, such as an absorbing one. */
    public static Outline endCap(double radius, double length, Wall end) {
        requirePositive("radius", radius);
        requirePositive("length", length);
        return Outline.inside(List.of(throat(new Point(0, radius))
                        .line(new Point(length, radius))
                        .line(new Point(length, 0))
                        .wall(end)
                        .close()))
                .axisymmetric();
    }

    private static Loop.Path throat(Point rim) {
        return Loop.from(foot(rim)).port("in", rim);
    }

    private static Point foot(Point point) {
        return new Point(point.x(), 0);
    }

    private static void checkEnds(double radiusIn, double radiusOut, double length) {
        requirePositive("radius_in", radiusIn);
        requirePositive("radius_out", radiusOut);
        requirePositive("length", length);
    }

    private static void checkWidening(double radiusIn, double radiusOut, double length) {
        checkEnds(radiusIn, radiusOut, length);
        requireLess("radius_in", radiusIn, "the radius at the mouth", radiusOut);
    }
}
