package org.finback.subdomains;

import java.util.List;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.text.Sizes;

/**
 * A straight duct whose width changes. Port {@code in} is centred on the origin, and it runs along +x to port {@code out}.
 *
 * @param widthIn at port {@code in}
 * @param widthOut at port {@code out}
 * @param length between the ports
 * @param profile how the width changes
 * @param walls on both sides
 */
public record Taper(double widthIn, double widthOut, double length, Profile profile, Wall walls) implements Component {
    /** How the width changes along a taper. */
    public enum Profile {
        /** As (1 − cos(πx/length))/2, so that the walls meet both ports at right angles. */
        COSINE,
        /** With straight walls. */
        LINEAR,
        /** By the same factor over each equal step. */
        EXPONENTIAL
    }

    /** Checks the sizes. */
    public Taper {
        Sizes.requirePositive("width_in", widthIn);
        Sizes.requirePositive("width_out", widthOut);
        Sizes.requirePositive("length", length);
    }

    /** Returns a taper with the cosine profile and lossy walls. */
    public static Taper of(double widthIn, double widthOut, double length) {
        return new Taper(widthIn, widthOut, length, Profile.COSINE, Wall.lossy());
    }

    /** Returns this taper with another profile. */
    public Taper withProfile(Profile newProfile) {
        return new Taper(widthIn, widthOut, length, newProfile, walls);
    }

    /** Returns this taper with other walls. */
    public Taper withWalls(Wall newWalls) {
        return new Taper(widthIn, widthOut, length, profile, newWalls);
    }

    @Override
    public Outline shape() {
        Loop.Path path = Loop.from(at(0, -1));
        side(path, -1, 0, 1).port("out", at(1, 1));
        side(path, 1, 1, 0).port("in", at(0, -1));
        return Outline.inside(List.of(path.close())).withWalls(walls).floating();
    }

    private Loop.Path side(Loop.Path path, int side, double from, double to) {
        return profile == Profile.LINEAR || widthIn == widthOut
                ? path.line(at(to, side))
                : path.curve(share -> at(share, side), from, to);
    }

    private Point at(double share, int side) {
        double width =
                switch (profile) {
                    case LINEAR -> widthIn * (1 - share) + widthOut * share;
                    case COSINE -> widthIn + (widthOut - widthIn) * (1 - Math.cos(Math.PI * share)) / 2;
                    case EXPONENTIAL -> widthIn * Math.pow(widthOut / widthIn, share);
                };
        return new Point(share * length, side * width / 2);
    }
}
