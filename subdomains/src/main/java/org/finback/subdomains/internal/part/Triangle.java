package org.finback.subdomains.internal.part;

import java.util.List;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.jspecify.annotations.Nullable;

/**
 * A flat piece of a part's boundary, for pictures. It is a wall or a port.
 *
 * @param normal out of the air
 */
public record Triangle(
        List<Point3> corners,
        Point3 normal,
        @Nullable Wall wall,
        @Nullable String port) {}
