package org.finback.core.internal.mesh;

import java.util.List;
import org.finback.core.Spectrum;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.jspecify.annotations.Nullable;

/** The field's singularity where two walls meet, from the angle of the fluid and the walls' conditions. */
public final class Corners {
    /**
     * A corner's fine panels lie within this share of the way to the next vertex. Panels shrink by quarters, so one ends at exactly 1/4, and a
     * little more keeps rounding from deciding whether it counts.
     */
    public static final double GRADED_SHARE = 0.2501;

    /** Angles that differ by less than this are taken as equal. */
    public static final double ANGLE_SLACK = 1e-7;

    /** Grades a jump in a wall's velocity, which is bounded but has a pressure of 1/r. */
    private static final double JUMP_POWER = 0.4;

    /** Results converge as if Stokes's powers were this much higher; the benchmark "thermoviscous" holds both to account. */
    private static final double STOKES_GAIN = 1.3;

    private Corners() {}

    /** How a wall acts on the smallest scales. */
    public enum Kind {
        /** Rigid, impedance or Robin. */
        NEUMANN,
        /** Soft. */
        DIRICHLET,
        /** With a surface Laplacian: rigid from afar, but soft within the layer. */
        LAYER,
        /** With no slip, and exact boundary layers. */
        THERMOVISCOUS,
        /** The axis of a body of revolution. */
        AXIS
    }

    /** A wall's coefficient or datum at a corner, at each frequency that tells, and so rounded that equal ones compare equal. */
    public record Values(List<Long> words) {
        /** Of what is no wall. */
        public static final Values NONE = new Values(List.of());
    }

    /** The datum f for a unit drive, and the drive, which is null for a wall at rest. */
    public record Forcing(Values datum, @Nullable Spectrum drive) {}

    /**
     * A wall's condition at a corner.
     *
     * @param hard whether it is rigid, but for any boundary layer
     * @param feed the derivative that is given at its end, along the loop
     */
    public record Law(boolean hard, Values c1, Values c2, Forcing forcing, Values feed) {
        /** Of a port or the axis. */
        public static final Law NONE =
                new Law(false, Values.NONE, Values.NONE, new Forcing(Values.NONE, null), Values.NONE);
    }

    /**
     * One wall at a corner.
     *
     * @param kind its behaviour
     * @param layer |c₁|, or the thickest that an exact layer is
     * @param thinnest the thinnest that its layer is; infinite if it has none
     * @param mirror whether it is flat, rigid and at rest, so that the field continues across it by reflection
     * @param uniform whether its coefficients and data are the same all along it
     * @param fed whether a derivative is prescribed at its end
     * @param curvature at the corner, positive where it bends round the fluid
     * @param curvatureSlope the curvature's derivative, going away from the corner
     */
    public record Side(
            Kind kind,
            double layer,
            double thinnest,
            Law law,
            boolean mirror,
            boolean uniform,
            boolean fed,
            double curvature,
            double curvatureSlope) {
        boolean hasLawOf(Side other) {
            return kind == other.kind && law.equals(other.law);
        }

        /** Whether the two conditions agree but for the boundary layer. */
        boolean hasDataOf(Side other) {
            return law.hard == other.law.hard
                    && law.forcing.equals(other.law.forcing)
                    && (law.hard || (kind == other.kind && law.c1.equals(other.law.c1) && law.c2.equals(other.law.c2)));
        }
    }

    /** The exponent by which errors fade towards a vertex of a boundary, from the wider of its two angles. */
    public static double reach(double angle) {
        return Math.PI / Math.max(angle, 2 * Math.PI - angle);
    }

    /** The angle of the fluid between the end of one curve and the start of the next. */
    public static double angle(Curve arriving, Curve leaving) {
        var before = arriving.tangent(1);
        var after = leaving.tangent(0);
        return Math.PI - Math.atan2(before.cross(after), before.dot(after));
    }

    /**
     * Returns null if the field is smooth there.
     *
     * @param room the distance to the next feature
     * @param reach the exponent by which errors fade, from the angles at which the boundary is cut
     */
    public static @Nullable Growth growth(double angle, Side first, Side second, double room, double reach) {
        if (first.kind.compareTo(second.kind) > 0) {
            return growth(angle, second, first, room, reach);
        }
        if (first.kind == Kind.AXIS) {
            return null;
        }
        boolean right = Math.abs(angle - Math.PI / 2) < ANGLE_SLACK;
        Side reflected = first.mirror ? second : first;
        if (right && (first.mirror || second.mirror) && reflected.uniform && !reflected.fed) {
            if (reflected.kind == Kind.THERMOVISCOUS) {
                return profile(first, second, room, reach);
            }
            return smooth(reflected, reflected, room, reach);
        }
        if (second.kind == Kind.AXIS && right) {
            return null;
        }
        if (second.kind == Kind.AXIS && first.kind == Kind.THERMOVISCOUS) {
            return layered(2 * angle, first, first, room, 1);
        }
        if (second.kind == Kind.AXIS) {
            // The tip of a cone. Its small radius weakens every error by one more power.
            double exponent = angle < Math.PI / 2 ? 1 : first.kind == Kind.NEUMANN ? 0.8 : 0.2;
            return Growth.power(room, Math.min(1, 3 * Math.abs(angle - Math.PI / 2)), exponent, 1 + exponent / 2);
        }
        boolean flat = Math.abs(angle - Math.PI) < ANGLE_SLACK;
        if (flat && first.hasLawOf(second)) {
            return smooth(first, second, room, reach);
        }
        if (second.kind == Kind.THERMOVISCOUS) {
            return layered(angle, first, second, room, reach);
        }
        double exponent = Math.min(3, Math.PI / angle);
        double layer = Math.min(room, Math.max(first.layer, second.layer));
        if ((first.kind == Kind.DIRICHLET) != (second.kind == Kind.DIRICHLET)) {
            double mixed = Math.min(3, Math.PI / (2 * angle));
            return new Growth(room, 1, mixed, layer / room, layer, Math.min(1, exponent), reach);
        }
        double strength = first.hasDataOf(second) ? Math.min(1, 3 * Math.abs(exponent - 1)) : 1;
        if (flat && first.hasDataOf(second)) {
            strength = Math.min(1, room * (Math.abs(first.curvature) + Math.abs(second.curvature)));
        }
        // The layer's flux acts as a point source: of the first order in layer/room where it ends or changes,
        // and of the second where it goes round a corner.
        double source = Math.min(1, 3 * layer / room);
        if (first.fed || second.fed) {
            source = 1;
        } else if (first.hasLawOf(second)) {
            source = Math.min(1, strength * source * source / (9 * Math.min(1, angle * angle)));
        }
        double inner = Math.min(1, first.kind == Kind.LAYER ? exponent : Math.PI / (2 * angle));
        return new Growth(room, strength, exponent, source, layer, inner, reach);
    }

    /**
     * Within the layer the flow is Stokes's. Its velocity goes as r^0.54 at a protruding right angle, as the root where no slip ends, and
     * jumps where two walls move differently; in a hollow corner it is smooth.
     */
    private static Growth layered(double angle, Side first, Side second, double room, double reach) {
        boolean alike = first.hasLawOf(second) && first.law.forcing.drive == null;
        double outer = Math.min(3, Math.PI / (first.kind == Kind.DIRICHLET ? 2 * angle : angle));
        boolean jumps =
                first.kind == Kind.THERMOVISCOUS || first.law.forcing.drive != null || second.law.forcing.drive != null;
        double inner = alike
                ? Math.min(1.5, Math.max(0.5, 2 * Math.PI / angle - 1))
                : Math.min(jumps ? JUMP_POWER : 1, Math.max(0.3, Math.PI / (2 * angle)));
        double strength = first.hasDataOf(second) ? Math.min(1, 3 * Math.abs(outer - 1)) : 1;
        double source = Math.min(1, 3 * second.layer / room)
                * (alike ? Math.min(1, 2 * Math.sqrt(Math.abs(angle / Math.PI - 1))) : 1);
        return new Growth(room, strength, outer, source, Math.min(room, second.thinnest), inner * STOKES_GAIN, reach);
    }

    /** Where a port or a mirror meets a smooth wall with an exact layer, the layer's profile must be resolved along it. */
    public static @Nullable Growth profile(Side first, Side second, double room, double reach) {
        Side wall = first.kind == Kind.THERMOVISCOUS ? first : second;
        return wall.kind != Kind.THERMOVISCOUS
                ? null
                : new Growth(room, 0, 2, Math.min(1, 3 * wall.layer / room), Math.min(room, wall.thinnest), 2, reach);
    }

    /** One wall that goes on with no kink: a jump in curvature gives r² log r, and one in its slope r³ log r. */
    private static @Nullable Growth smooth(Side first, Side second, double room, double reach) {
        double jump = Math.abs(first.curvature - second.curvature) * room;
        double slopeJump = Math.abs(first.curvatureSlope + second.curvatureSlope) * room * room / 3;
        if (jump > 1e-7) {
            return Growth.power(room, Math.min(1, jump + slopeJump), 2, reach);
        }
        return slopeJump > 1e-5 ? Growth.power(room, Math.min(1, slopeJump), 3, reach) : null;
    }
}
