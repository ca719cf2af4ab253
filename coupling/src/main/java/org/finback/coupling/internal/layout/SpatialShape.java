package org.finback.coupling.internal.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.spatial.Frame;
import org.finback.subdomains.Shape;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.port.Section;

/** A shape in space that is neither an outline nor an assembly. */
public interface SpatialShape extends Shape {
    /**
     * Where a part has been put. All is in the part's own coordinates.
     *
     * @param joined for each of its joints, by the name of its own port there, the port of the other part
     * @param directions that of each driver, by its name
     * @param others the parts that have their footprints already
     */
    record Setting(Map<String, Joined> joined, Function<String, Point3> directions, List<Other> others) {}

    /** Another part's port, with the motion from that part's footprint. */
    record Joined(Section section, Frame frame) {}

    /** Another part, with the motion from its footprint. */
    record Other(Footprint footprint, Frame frame) {}

    Interior interior();

    /** Its walls as they were given. */
    Stream<Wall> walls();

    /** A port of its own. If it has none, it takes the shape of whatever is joined to it, and its x axis is the normal out of the first of those. */
    Optional<Section> section(String port);

    /**
     * Its footprint in a device.
     *
     * @throws org.finback.core.InputException if it does not fit there
     */
    Footprint footprint(Setting setting);
}
