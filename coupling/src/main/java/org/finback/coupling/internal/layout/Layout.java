package org.finback.coupling.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Fill;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Screen;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.wall.Dependence;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.port.Section;
import org.jspecify.annotations.Nullable;

/** A checked device, with assemblies flattened: all that the solver and the pictures need. Points are the device's. */
public record Layout(
        Geometry geometry,
        Medium medium,
        List<Part> parts,
        List<Joint> joints,
        List<Terminal> terminals,
        List<Source> sources,
        List<Probe> probes,
        Map<String, Driver> drivers) {
    /** What its outlines stand for. In space, each is a body of revolution. */
    public Geometry drawnGeometry() {
        return geometry == Geometry.SPATIAL ? Geometry.AXISYMMETRIC : geometry;
    }

    /** The tolerance where none is asked for. */
    public double usualTolerance() {
        return parts.stream()
                .mapToDouble(part -> part.interior.usualTolerance())
                .max()
                .orElseThrow();
    }

    /** The box round all its walls and ports. */
    public Extent extent() {
        return parts.stream()
                .map(part -> part.footprint.extent().moved(part.toDevice()))
                .reduce(Extent::union)
                .orElseThrow();
    }

    /** Those of all parts, in no order and perhaps with repeats. */
    public Stream<Wall> walls() {
        return parts.stream().map(Part::footprint).distinct().flatMap(Footprint::walls);
    }

    public boolean has(Wall.Type type) {
        return walls().anyMatch(wall -> wall.type() == type);
    }

    /** The same device with thermoviscous walls in place of its lossy ones. */
    public Layout withExactLayers() {
        Map<Footprint, Footprint> changed = new HashMap<>();
        List<Part> layered = parts.stream()
                .map(part -> part.with(changed.computeIfAbsent(part.footprint, Footprint::withExactLayers)))
                .toList();
        return new Layout(geometry, medium, layered, joints, terminals, sources, probes, drivers);
    }

    public Section section(Port port) {
        return parts.get(port.part).footprint.port(port.name);
    }

    /** As {@code part.port}. */
    public String name(Port port) {
        return parts.get(port.part).name + "." + port.name;
    }

    /** As {@code part.port – part.port}. */
    public String name(Joint joint) {
        return name(joint.first) + " – " + name(joint.second);
    }

    /** Whether a wall's impedance comes from a table, so that its part has no fit. */
    public boolean hasWallsOfTables() {
        return walls().anyMatch(Wall::isTabulated);
    }

    /** Whether a wall's condition comes from a table, a formula or a program in the frequency. */
    public boolean hasWallsOfFrequency() {
        return walls().flatMap(wall -> WallTraits.functions(wall).stream())
                .anyMatch(function -> Dependence.course(function) != Dependence.Course.SMOOTH);
    }

    /** Whether nothing that drives the device or lies in its joints has a kink in frequency. */
    public boolean isSmoothlyDriven() {
        return Stream.concat(
                        walls().map(wall -> wall.drive().course()),
                        joints.stream()
                                .flatMap(joint -> Stream.ofNullable(joint.screen))
                                .map(Screen::course))
                .allMatch(course -> course == Dependence.Course.SMOOTH);
    }

    /**
     * A footprint with what lies in it, and the motion that puts it in the device. Parts of one component have equal footprints wherever
     * they can. In a body of revolution the footprint already has its true radii and its axis edges, and the motion is only a shift along
     * the axis.
     *
     * @param frame in space, where the plane of that motion lies. Round parts on one axis share it, and a solid has one of its own.
     */
    public record Part(String name, Footprint footprint, Interior interior, Motion placement, Frame frame) {
        /** Of a device that is drawn in one plane. */
        public Part(String name, Footprint footprint, Interior interior, Motion placement) {
            this(name, footprint, interior, placement, Frame.IDENTITY);
        }

        public Part with(Footprint other) {
            return new Part(name, other, interior, placement, frame);
        }

        /** From its footprint's coordinates. */
        public Frame toDevice() {
            return Frame.of(placement).then(frame);
        }

        /** The point of its plane that stands for a point of space. */
        public Point3 local(Point3 point) {
            return footprint.fold(frame.inverse().apply(point));
        }

        /** That of a part that is drawn. */
        public Region outline() {
            return ((DrawnFootprint) footprint).outline();
        }

        public Optional<Fill> fill() {
            return interior.fill();
        }
    }

    /** A port, by the index of its part and its own name there. */
    public record Port(int part, String name) {}

    /** Two ports that meet, with a screen between them if there is one. */
    public record Joint(Port first, Port second, @Nullable Screen screen) {
        public Joint renumbered(UnaryOperator<Port> change) {
            return new Joint(change.apply(first), change.apply(second), screen);
        }
    }

    /** A port closed by an endless rigid duct if modal, and otherwise by the plane wave's Robin condition. */
    public record Terminal(String name, Port port, boolean modal, Complex drive) {}

    /** A point source strictly inside a part, or a plane wave in the open-air part, with a unit direction as vector. */
    public record Source(int part, boolean planeWave, Point vector, Complex amplitude) {}

    /**
     * A point in a part or on its boundary.
     *
     * @param place in the device
     * @param local in the plane of that part's placement
     */
    public record Probe(String name, int part, Point3 place, Point3 local) {
        /** That of a device that is drawn in one plane. */
        public Point position() {
            return place.inPlane();
        }
    }
}
