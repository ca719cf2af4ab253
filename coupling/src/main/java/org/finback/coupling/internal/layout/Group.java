package org.finback.coupling.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.port.Section;

/**
 * A shape laid out in its own coordinates, which from then on moves as one rigid body.
 *
 * @param anchored whether it must keep its distance from the axis
 * @param slack the largest gap at any of its joints
 */
record Group(
        List<Leaf> leaves, List<Layout.Joint> joints, Map<String, Layout.Port> ports, boolean anchored, double slack) {
    /** An outline within a group; {@code path} is empty if it is the whole group. */
    record Leaf(String path, DrawnFootprint footprint, Outline outline, double size, Motion motion) {
        Region region() {
            return footprint.outline();
        }
    }

    /** A port's ends in the group's coordinates, with the fluid on its left, and the size of its outline. */
    record Opening(Point start, Point end, double size) {
        Opening moved(Motion motion) {
            return motion.mirrored()
                    ? new Opening(motion.apply(end), motion.apply(start), size)
                    : new Opening(motion.apply(start), motion.apply(end), size);
        }

        double width() {
            return start.distance(end);
        }

        Point middle() {
            return start.plus(end).times(0.5);
        }
    }

    static Group of(Outline outline, Geometry geometry) {
        var footprint = new DrawnFootprint(outline.region(geometry), geometry);
        Map<String, Layout.Port> ports = new HashMap<>();
        footprint.ports().forEach(section -> ports.put(section.name(), new Layout.Port(0, section.name())));
        var leaf = new Leaf("", footprint, outline, footprint.outline().bounds().size(), Motion.IDENTITY);
        return new Group(
                List.of(leaf), List.of(), ports, geometry == Geometry.AXISYMMETRIC && !outline.isFloating(), 0);
    }

    boolean hasDriver() {
        return leaves.stream()
                .flatMap(leaf -> leaf.footprint.walls())
                .anyMatch(wall -> wall.drive().driver().isPresent());
    }

    Layout.Port port(String name) {
        return Objects.requireNonNull(ports.get(name));
    }

    Opening opening(String name) {
        Layout.Port port = port(name);
        Leaf leaf = leaves.get(port.part());
        Section section = leaf.footprint.port(port.name());
        var half = new Point3(0, section.width() / 2, 0);
        return new Opening(
                        section.frame().apply(half.times(-1)).inPlane(),
                        section.frame().apply(half).inPlane(),
                        leaf.size)
                .moved(leaf.motion);
    }
}
