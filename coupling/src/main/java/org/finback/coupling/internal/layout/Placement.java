package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Meridian;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Shape;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;

/** The outlines of a device, with nested assemblies flattened and each in its place. */
public final class Placement {
    private final Geometry geometry;
    private final Map<Shape, Group> groups = new HashMap<>();
    private final Map<Ring, Region> rings = new HashMap<>();
    private final Map<Filled, Footprint> walled = new HashMap<>();
    private final List<Layout.Part> parts = new ArrayList<>();
    private final List<String> owners = new ArrayList<>();
    private final Group whole;

    /** A region at one tilt and distance from the axis, counted in steps too fine to matter. */
    private record Ring(Region region, boolean mirrored, long cosine, long sine, long radius) {}

    private record Filled(Footprint footprint, Interior interior) {}

    private Placement(Assembly device, Geometry geometry, boolean keepsFirst) {
        this.geometry = geometry;
        List<Group> members = members(device);
        whole = new Joiner(device, members).join(keepsFirst ? 0 : anchor(members));
        for (int member = 0; member < members.size(); member++) {
            owners.addAll(Collections.nCopies(
                    members.get(member).leaves().size(),
                    device.members().get(member).name()));
        }
        for (Group.Leaf leaf : whole.leaves()) {
            parts.add(filled(
                    leaf,
                    geometry == Geometry.PLANAR
                            ? new Layout.Part(
                                    leaf.path(),
                                    leaf.footprint(),
                                    leaf.outline().interior(),
                                    leaf.motion())
                            : revolved(leaf, owners.get(parts.size()))));
        }
    }

    public static Placement of(Assembly device, Geometry geometry) {
        return new Placement(device, geometry, true);
    }

    /** That of round parts on one axis, whose place in space is fixed by others. */
    static Placement ofCoaxial(Assembly parts) {
        return new Placement(parts, Geometry.AXISYMMETRIC, false);
    }

    /** If any member must keep its radii, the others take theirs from it. */
    private static int anchor(List<Group> members) {
        return IntStream.range(0, members.size())
                .filter(member -> members.get(member).anchored())
                .findFirst()
                .orElse(0);
    }

    public List<Layout.Part> parts() {
        return List.copyOf(parts);
    }

    /** For each outline, the name of the device's own part that it is or lies within. */
    public List<String> owners() {
        return Collections.unmodifiableList(owners);
    }

    /** The device's own joints in order, then those within assemblies. */
    public List<Layout.Joint> joints() {
        return List.copyOf(whole.joints());
    }

    public Layout.Port port(String name) {
        return whole.port(name);
    }

    /** The largest gap at any joint. */
    public double slack() {
        return whole.slack();
    }

    private List<Group> members(Assembly assembly) {
        List<Group> members = new ArrayList<>();
        for (Assembly.Member member : assembly.members()) {
            try {
                members.add(group(member.shape()));
            } catch (InputException error) {
                throw new InputException("within '" + member.name() + "', " + error.problem(), error.remedy())
                        .at("parts." + member.name());
            }
        }
        for (int link = 0; link < assembly.links().size(); link++) {
            if (assembly.links().get(link).turn() != 0) {
                throw new InputException("the joint is turned, but has no solid on either side", "Remove `turn`")
                        .at("connect[" + link + "]");
            }
        }
        return Steps.apply(assembly, members, geometry);
    }

    private Group group(Shape shape) {
        Group group = groups.get(shape);
        if (group == null) {
            if (shape instanceof Assembly assembly) {
                List<Group> members = members(assembly);
                group = new Joiner(assembly, members).join(anchor(members));
            } else if (shape instanceof Outline outline) {
                group = Group.of(outline, geometry);
            } else {
                throw new InputException(
                        "a component in three dimensions is used in a device that is drawn in a plane",
                        "Set the device's geometry to 3d");
            }
            groups.put(shape, group);
        }
        return group;
    }

    /** Gives a narrow fill its size, and the part the walls that its interior asks for. */
    private Layout.Part filled(Group.Leaf leaf, Layout.Part part) {
        Interior interior = part.fill()
                .filter(Fill.narrow()::equals)
                .map(unsized -> part.interior().withFill(section(leaf, part)))
                .orElse(part.interior());
        Footprint footprint = walled.computeIfAbsent(
                new Filled(part.footprint(), interior),
                unused -> part.footprint()
                                .walls()
                                .allMatch(wall -> interior.wall(wall).equals(wall))
                        ? part.footprint()
                        : new DrawnFootprint(part.outline().withWalls(interior::wall), geometry));
        return new Layout.Part(part.name(), footprint, interior, part.placement());
    }

    /** A duct that has been joined on from the axis outwards is a tube. */
    private static Fill section(Group.Leaf leaf, Layout.Part part) {
        Fill drawn = leaf.outline().section().orElseThrow();
        double width = drawn.width().orElseThrow();
        return drawn.equals(Fill.slit(width)) && part.outline().edges().stream().anyMatch(Edge::isAxis)
                ? Fill.capillary(width)
                : drawn;
    }

    /** Moves all of the motion but the shift along the axis into the region. */
    private Layout.Part revolved(Group.Leaf leaf, String owner) {
        Motion motion = leaf.motion();
        Point axis = new Point(cleaned(motion.axis().x()), cleaned(motion.axis().y())).unit();
        var tilt =
                new Motion(motion.mirrored(), axis, new Point(0, motion.shift().y()));
        var ring = new Ring(
                leaf.region(),
                motion.mirrored(),
                Math.round(axis.x() * 1e12),
                Math.round(axis.y() * 1e12),
                Math.round(motion.shift().y() / leaf.size() * 0x1p40));
        try {
            Region region =
                    rings.computeIfAbsent(ring, key -> Meridian.of(leaf.region().moved(tilt)));
            return new Layout.Part(
                    leaf.path(),
                    new DrawnFootprint(region, geometry),
                    leaf.outline().interior(),
                    new Motion(false, new Point(1, 0), new Point(motion.shift().x(), 0)));
        } catch (InputException error) {
            throw new InputException("in part '" + leaf.path() + "', " + error.problem(), error.remedy())
                    .at("parts." + owner);
        }
    }

    private static double cleaned(double cosine) {
        return Math.abs(cosine) < 1e-13 ? 0 : cosine;
    }
}
