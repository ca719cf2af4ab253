package org.finback.core.internal.region;

import java.util.Objects;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.MovedCurve;
import org.jspecify.annotations.Nullable;

/** One smooth piece of a boundary: a wall, a port (always straight), or with neither, a piece of the axis. */
public record Edge(
        Curve curve, @Nullable Wall wall, @Nullable String port) {
    public static Edge wall(Curve curve, Wall wall) {
        return new Edge(curve, wall, null);
    }

    public static Edge port(Curve line, String name) {
        return new Edge(line, null, name);
    }

    public static Edge axis(Curve line) {
        return new Edge(line, null, null);
    }

    public boolean isWall() {
        return wall != null;
    }

    public boolean is(Wall.Type type) {
        return wall != null && wall.type() == type;
    }

    public boolean isPort() {
        return port != null;
    }

    public boolean isAxis() {
        return wall == null && port == null;
    }

    /** Whether it stands for a baffle, which needs no panels: as a stretch of its plane, or behind that. */
    public boolean isBaffle() {
        return Wall.baffle(false).equals(wall) || isBehindBaffle();
    }

    public boolean isBehindBaffle() {
        return Wall.baffle(true).equals(wall);
    }

    /** Whether it has panels. */
    public boolean isMeshed() {
        return !isAxis() && !isBaffle();
    }

    /** The wall of an edge that is known to be one. */
    public Wall requireWall() {
        return Objects.requireNonNull(wall);
    }

    public Edge moved(Motion motion, boolean reversed) {
        return new Edge(MovedCurve.of(curve, motion, reversed), wall, port);
    }
}
