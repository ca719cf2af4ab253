package org.finback.subdomains.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.region.Region;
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

    /** The box round its walls and ports. */
    Bounds bounds();

    /** What gives the distance of any point from it, which is 0 within it. */
    ToDoubleFunction<Point> distances();

    /** It, in a place that depends on its shape alone, so that turned, shifted and mirrored copies come out the same. */
    Moved canonical();

    /** Equal only for footprints with the same shape and walls in the same place. The names of ports do not count. */
    String identity();

    /**
     * A short rigid duct that goes on from a port, out of the part or into it.
     *
     * @param length as a share of the port's width
     */
    Footprint stub(String port, boolean inward, double length);

    /** Its outline in the plane of the drawing. Only placement, pictures and the boundary kind of part may look at this. */
    Region outline();
}
