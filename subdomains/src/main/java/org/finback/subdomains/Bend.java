package org.finback.subdomains;

import java.util.List;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Sizes;

/**
 * A duct along a circular arc. Port {@code in} is centred on the origin; it sets off along +x and ends at port {@code out}.
 *
 * @param width between the walls
 * @param radius of the centre line, more than half the width
 * @param angle in radians, positive to the left, and less than a whole turn
 * @param walls on both sides
 */
public record Bend(double width, double radius, double angle, Wall walls) implements Component {
    /** Checks the sizes. */
    public Bend {
        Sizes.requirePositive("width", width);
        Sizes.requirePositive("radius", radius);
        if (radius <= width / 2 * (1 + 1e-8)) {
            throw new InputException(
                            "the radius of " + Phrases.length(radius) + " is not more than half the width, "
                                    + Phrases.length(width / 2),
                            "Give a larger radius, which is that of the centre line")
                    .at("radius");
        }
        if (angle == 0 || !Double.isFinite(angle)) {
            throw new InputException(
                            "the angle is " + Phrases.angle(angle),
                            "Give a finite angle other than zero, or use a duct")
                    .at("angle");
        }
        if (Math.abs(angle) >= 2 * Math.PI - 1e-8) {
            throw new InputException(
                            "a bend of " + Phrases.angle(angle) + " overlaps itself",
                            "Turn by less than 360 degrees; two bends make a ring, and a channel a spiral")
                    .at("angle");
        }
    }

    /** Returns a bend with lossy walls. */
    public static Bend of(double width, double radius, double angle) {
        return new Bend(width, radius, angle, Wall.lossy());
    }

    /** Returns this bend with other walls. */
    public Bend withWalls(Wall newWalls) {
        return new Bend(width, radius, angle, newWalls);
    }

    @Override
    public Outline shape() {
        double half = width / 2;
        Loop loop = Loop.from(at(0, -half))
                .arc(at(angle / 2, -half), at(angle, -half))
                .port("out", at(angle, half))
                .arc(at(angle / 2, half), at(0, half))
                .port("in", at(0, -half))
                .close();
        return Outline.inside(List.of(loop)).withWalls(walls).floating().withSection(Fill.slit(width));
    }

    /** The point to the left of the centre line after some turning; 1 − cos is written so as to lose no digits. */
    private Point at(double turned, double left) {
        double arm = Math.copySign(radius, angle) - left;
        double sine = Math.sin(turned / 2);
        return new Point(arm * Math.sin(turned), left + 2 * arm * sine * sine);
    }
}
