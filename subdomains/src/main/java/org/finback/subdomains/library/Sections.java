package org.finback.subdomains.library;

import static org.finback.core.internal.text.Sizes.requireAtMost;
import static org.finback.core.internal.text.Sizes.requireLess;
import static org.finback.core.internal.text.Sizes.requirePositive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Motion;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/**
 * Planar components. Each starts at a port centred on the origin and runs along +x, except for the piston, whose face is
 * there. In a body of revolution all but the mouth take their radii from the port that they are joined to.
 */
public final class Sections {
    private Sections() {}

    /**
     * Returns a taper or a horn with ports {@code in} and {@code out}, from rows of x and the width there. The walls run
     * straight from row to row, or along a spline if smooth. An end of no width is closed, and has no port.
     */
    public static Outline taper(List<Point> table, boolean smooth) {
        ProfileTables.check(table, smooth, "width");
        List<Point> lower =
                table.stream().map(row -> new Point(row.x(), -row.y() / 2)).toList();
        List<Point> upper =
                new ArrayList<>(lower.stream().map(Motion.MIRROR::apply).toList());
        Collections.reverse(upper);
        Loop.Path path = ProfileTables.end(
                ProfileTables.follow(Loop.from(lower.get(0)), lower, smooth), upper.get(0), "out", upper.get(0));
        ProfileTables.end(ProfileTables.follow(path, upper, smooth), lower.get(0), "in", lower.get(0));
        return ProfileTables.inside(
                        path, "table", "Add rows where the width changes fast, and begin and end without a step")
                .floating();
    }

    /** Returns two ducts on one centre line with a sudden change of width, between ports {@code in} and {@code out}. */
    public static Outline step(double widthIn, double widthOut, double lengthIn, double lengthOut) {
        requirePositive("width_in", widthIn);
        requirePositive("width_out", widthOut);
        requirePositive("length_in", lengthIn);
        requirePositive("length_out", lengthOut);
        return taper(
                List.of(
                        new Point(0, widthIn),
                        new Point(lengthIn, widthIn),
                        new Point(lengthIn, widthOut),
                        new Point(lengthIn + lengthOut, widthOut)),
                false);
    }

    /** Returns a duct from port {@code in} to port {@code out}, with port {@code side} in the middle of its left wall. */
    public static Outline tee(double width, double length, double sideWidth) {
        requirePositive("width", width);
        requirePositive("length", length);
        requireAtMost("side_width", sideWidth, "the length", length);
        double half = width / 2;
        return floating(Loop.from(new Point(0, -half))
                .line(new Point(length, -half))
                .port("out", new Point(length, half))
                .line(new Point((length + sideWidth) / 2, half))
                .port("side", new Point((length - sideWidth) / 2, half))
                .line(new Point(0, half))
                .port("in", new Point(0, -half)));
    }

    /** Returns a closed box with port {@code in} in the middle of one side. */
    public static Outline cavity(double width, double length, double portWidth) {
        requirePositive("width", width);
        requirePositive("length", length);
        requireAtMost("port_width", portWidth, "the width", width);
        return closed(new Point(0, portWidth / 2), new Point(0, width / 2), new Point(length, width / 2));
    }

    /** Returns a neck that leads from port {@code in} into a closed box. */
    public static Outline helmholtzResonator(
            double neckWidth, double neckLength, double cavityWidth, double cavityLength) {
        requirePositive("cavity_width", cavityWidth);
        requirePositive("cavity_length", cavityLength);
        requireAtMost("neck_width", neckWidth, "the cavity's width", cavityWidth);
        requirePositive("neck_length", neckLength);
        return closed(
                new Point(0, neckWidth / 2),
                new Point(neckLength, neckWidth / 2),
                new Point(neckLength, cavityWidth / 2),
                new Point(neckLength + cavityLength, cavityWidth / 2));
    }

    /** Returns a duct with port {@code in} and a closed end, which first resonates at four times its length. */
    public static Outline quarterWaveResonator(double width, double length) {
        return cavity(width, length, width);
    }

    /** Returns a short duct with port {@code in} whose end is the given wall, such as an absorbing one. */
    public static Outline endCap(double width, double length, Wall end) {
        requirePositive("width", width);
        requirePositive("length", length);
        return stub("in", 0, length, width / 2, end);
    }

    /** Returns a short duct that leads from a face, such as {@code Wall.rigid().moving(1)}, to port {@code out}. */
    public static Outline piston(double width, double length, Wall face) {
        requirePositive("width", width);
        requirePositive("length", length);
        return stub("out", length, 0, width / 2, face);
    }

    /**
     * Returns the open air round a box that lies behind x = 0, with port {@code in} in the middle of its front. All other
     * parts of the device must fit within the box.
     */
    public static Outline mouth(double width, double bodyWidth, double bodyLength) {
        requirePositive("body_width", bodyWidth);
        requirePositive("body_length", bodyLength);
        requireLess("width", width, "the body's width", bodyWidth);
        Loop body = symmetric(
                        new Point(0, width / 2), new Point(0, bodyWidth / 2), new Point(-bodyLength, bodyWidth / 2))
                .close();
        return Outline.outside(List.of(body));
    }

    /** Returns the air before an endless rigid baffle at x = 0, with port {@code in} flush in it. All other parts lie behind it. */
    public static Outline baffle(double width) {
        requirePositive("width", width);
        return Outline.halfSpace(List.of(Loop.from(new Point(0, width / 2))
                .port("in", new Point(0, -width / 2))
                .close()));
    }

    private static Outline stub(String port, double portX, double endX, double half, Wall end) {
        return floating(Loop.from(new Point(portX, -half))
                .line(new Point(endX, -half))
                .line(new Point(endX, half))
                .wall(end)
                .line(new Point(portX, half))
                .port(port, new Point(portX, -half)));
    }

    private static Outline closed(Point... upperCorners) {
        return floating(symmetric(upperCorners));
    }

    /** A polygon that is its own mirror image, from its corners above the x axis; the first is an end of port "in". */
    private static Loop.Path symmetric(Point... upperCorners) {
        Loop.Path path = ProfileTables.follow(Loop.from(upperCorners[0]), List.of(upperCorners), false);
        for (int corner = upperCorners.length - 1; corner >= 0; corner--) {
            path.line(Motion.MIRROR.apply(upperCorners[corner]));
        }
        return path.port("in", upperCorners[0]);
    }

    private static Outline floating(Loop.Path path) {
        return Outline.inside(List.of(path.close())).floating();
    }
}
