package org.finback.core.internal.region;

import org.finback.core.Point;

/** The rigid plane that bounds a half space, with the unit normal that points into the air. */
public record Plane(Point point, Point normal) {
    /** The distance in front of it. */
    public double ahead(Point position) {
        return normal.dot(position.minus(point));
    }

    public Point image(Point position) {
        return position.minus(normal.times(2 * ahead(position)));
    }

    /** The image of a vector. */
    public Point turned(Point vector) {
        return vector.minus(normal.times(2 * normal.dot(vector)));
    }
}
