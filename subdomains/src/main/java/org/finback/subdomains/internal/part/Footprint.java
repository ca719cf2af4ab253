package org.finback.subdomains.internal.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.subdomains.internal.port.Section;

/** The room that a part takes up, in its own coordinates. Parts of one component have equal footprints. */
public interface Footprint {
    /** The ports of a {@link #stub}. The near one lies on the port that it goes on from. */
    String STUB_NEAR = "near";

    String STUB_FAR = "far";

    /**
     * A footprint in another place.
     *
     * @param motion from the first footprint to this one
     */
    record Moved(Footprint footprint, Motion motion) {}

    List<Section> ports();

    Section port(String name);

    /** Its walls, in no order and perhaps with repeats. */
    Stream<Wall> walls();

    /** Whether it is the open air round some bodies. */
    boolean isOpenAir();

    /** The plane behind which there is no sound, if it is a half space. */
    Optional<Plane> baffle();

    /** The box round its walls and ports, in the plane of x and y. */
    Bounds bounds();

    /** The box round them in space. */
    Extent extent();

    /** The point that stands for a point or a direction of space. Round the axis, that is its x and its distance from the axis. */
    default Point3 fold(Point3 point) {
        return point;
    }

    /** The vector in space that a vector at a folded point stands for. */
    default Point3 unfold(Point3 point, Point3 vector) {
        return vector;
    }

    /** What gives the distance of any folded point from it, which is 0 within it and on its boundary. */
    ToDoubleFunction<Point3> distances();

    /** For each amplitude that moves walls, the volume flow for a unit of it from those that push. It is NaN if that is no velocity. */
    Map<Spectrum, Double> pushingAreas();

    /** The same with thermoviscous walls in place of lossy ones, if it can have them. */
    default Footprint withExactLayers() {
        return this;
    }

    /** Its walls and ports in space, for pictures. */
    List<Triangle> surface();

    /** Its air in space, in pieces of about some size at most. Open air has none. */
    List<Tetrahedron> cells(double size);

    /** It, in a place that depends on its shape alone, so that turned, shifted and mirrored copies come out the same. */
    default Moved canonical() {
        return new Moved(this, Motion.IDENTITY);
    }

    /** Equal only for footprints with the same shape and walls in the same place. The names of ports do not count. */
    String identity();

    /**
     * A short rigid duct that goes on from a port, out of the part or into it. Only a drawing has one.
     *
     * @param length as a share of the port's width
     */
    default Optional<Footprint> stub(String port, boolean inward, double length) {
        return Optional.empty();
    }
}
