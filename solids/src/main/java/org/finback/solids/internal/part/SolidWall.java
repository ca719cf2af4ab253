package org.finback.solids.internal.part;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.part.Interior;

/**
 * A wall of a solid as it stands in a device. For a unit of its drive, its velocity into the fluid is breathing − direction·n.
 *
 * @param drawn the wall as it was given
 * @param placed the same with its area and its driver's direction put in
 */
public record SolidWall(Wall drawn, Wall placed, double breathing, Point3 direction) {
    /** Takes the wall's area, and the direction of each driver. */
    static SolidWall of(Wall drawn, Interior interior, DoubleSupplier area, Function<String, Point3> directions) {
        Wall placed =
                interior.wall(drawn).placed(area, name -> directions.apply(name).inPlane());
        if (!WallTraits.isDriven(placed)) {
            return new SolidWall(drawn, placed, 0, Point3.ORIGIN);
        }
        double breathing = Math.rint(WallTraits.inflow(placed, Point.ORIGIN));
        var given = new Point3(
                breathing - WallTraits.inflow(placed, new Point(1, 0)),
                breathing - WallTraits.inflow(placed, new Point(0, 1)),
                0);
        return new SolidWall(
                drawn,
                placed,
                breathing,
                drawn.drive().driver().map(directions).orElse(breathing == 0 ? given : Point3.ORIGIN));
    }

    /** Returns the wall if a solid can have it, and otherwise refuses it. */
    public static Wall requireUsable(Wall wall) {
        if (wall.type() == Wall.Type.THERMOVISCOUS) {
            throw new InputException(
                    "a solid cannot have thermoviscous walls",
                    "Give it lossy walls, and make its narrow passages round parts or give them a fill of a slit or a capillary");
        }
        if (wall.type() == Wall.Type.SOFT
                || wall.type() == Wall.Type.GENERALIZED
                || !Wall.isZero(wall.h())
                || (WallTraits.isDriven(wall) && Double.isNaN(WallTraits.inflow(wall, Point.ORIGIN)))) {
            throw new InputException(
                    "a solid cannot have a wall that is soft or has coefficients of its own",
                    "Use a rigid, lossy or impedance wall, or end a port in a round part that has such a wall");
        }
        return wall;
    }

    public boolean moves() {
        return WallTraits.isDriven(placed);
    }

    /** Takes the normal out of the fluid. */
    public double inflow(Point3 normal) {
        return breathing - direction.dot(normal);
    }

    /** Equal only for walls with the same coefficients. */
    public String law() {
        return placed.c1().identity().orElseThrow() + " "
                + placed.c2().identity().orElseThrow();
    }

    /** Equal only for walls with the same coefficients and the same motion. */
    public String identity() {
        return new Fingerprint()
                .add(law())
                .addExactly(new double[] {breathing, direction.x() + 0.0, direction.y() + 0.0, direction.z() + 0.0})
                .finish();
    }
}
