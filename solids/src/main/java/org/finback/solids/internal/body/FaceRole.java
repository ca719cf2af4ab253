package org.finback.solids.internal.body;

import org.finback.core.Wall;
import org.jspecify.annotations.Nullable;

/** What a face of a solid is: a port, a wall, or in a sector a cut along a plane of symmetry. */
public record FaceRole(@Nullable String port, @Nullable Wall wall) {
    public static final FaceRole CUT = new FaceRole(null, null);

    public static FaceRole ofPort(String name) {
        return new FaceRole(name, null);
    }

    public static FaceRole ofWall(Wall wall) {
        return new FaceRole(null, wall);
    }
}
