package org.finback.subdomains;

import org.finback.core.Fill;
import org.finback.core.Wall;
import org.finback.core.internal.text.Sizes;

/**
 * A straight duct. Port {@code in} is centred on the origin, and it runs along +x to port {@code out}.
 *
 * @param width between the walls
 * @param length between the ports
 * @param walls on both sides
 */
public record Duct(double width, double length, Wall walls) implements Component {
    /** Checks the sizes. */
    public Duct {
        Sizes.requirePositive("width", width);
        Sizes.requirePositive("length", length);
    }

    /** Returns a duct with lossy walls. */
    public static Duct of(double width, double length) {
        return new Duct(width, length, Wall.lossy());
    }

    /** Returns this duct with other walls. */
    public Duct withWalls(Wall newWalls) {
        return new Duct(width, length, newWalls);
    }

    @Override
    public Outline shape() {
        return new Taper(width, width, length, Taper.Profile.LINEAR, walls)
                .shape()
                .withSection(Fill.slit(width));
    }
}
