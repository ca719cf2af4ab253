package org.finback.coupling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Screen;
import org.finback.coupling.internal.layout.Fitout;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.jspecify.annotations.Nullable;

/**
 * Parts joined at their ports. The first part stays where it is drawn and fixes the coordinates in which sources and
 * probes are given; each other part is turned and shifted so that joined ports meet.
 */
public final class Device {
    private final String name;
    private final Layout layout;
    private final Map<String, Point3> probes;
    private final Map<String, Point> probesInPlane;

    private Device(String name, Layout layout, Map<String, Point3> probes) {
        this.name = name;
        this.layout = layout;
        this.probes = Collections.unmodifiableMap(new LinkedHashMap<>(probes));
        Map<String, Point> flat = new LinkedHashMap<>();
        probes.forEach((key, position) -> flat.put(key, position.inPlane()));
        probesInPlane = Collections.unmodifiableMap(flat);
    }

    /** Begins a planar device in standard air. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the name, which is free text and empty by default. */
    public String name() {
        return name;
    }

    /** Returns what the drawing stands for. */
    public Geometry geometry() {
        return layout.geometry();
    }

    /** Returns the fluid. */
    public Medium medium() {
        return layout.medium();
    }

    /** Returns the probes in the order given. Of a device in space, these are their x and y. */
    public Map<String, Point> probes() {
        return probesInPlane;
    }

    /** Returns the probes in the order given, with their z. */
    public Map<String, Point3> probesInSpace() {
        return probes;
    }

    /** Returns the drivers in the order given. */
    public Map<String, Driver> drivers() {
        return layout.drivers();
    }

    /** Returns the terminals' names in the order given. */
    public List<String> terminals() {
        return layout.terminals().stream().map(Layout.Terminal::name).toList();
    }

    /**
     * Returns the placed parts.
     *
     * @hidden
     */
    public Layout layout() {
        return layout;
    }

    /** Collects a device, in any order. A port of a part is written {@code part.port}. */
    public static final class Builder {
        private final Assembly.Builder assembly = Assembly.builder();
        private final Map<String, Fitout.End> terminals = new LinkedHashMap<>();
        private final List<Fitout.Emitter> sources = new ArrayList<>();
        private final Map<String, Point3> probes = new LinkedHashMap<>();
        private final Map<String, Driver> drivers = new LinkedHashMap<>();
        private boolean thermoviscous;
        private String name = "";
        private Geometry geometry = Geometry.PLANAR;
        private Medium medium = Medium.air();

        private Builder() {}

        /** Sets the name. */
        public Builder name(String newName) {
            name = newName;
            return this;
        }

        /** Sets what the drawing stands for. */
        public Builder geometry(Geometry newGeometry) {
            geometry = newGeometry;
            return this;
        }

        /** Sets the fluid. */
        public Builder medium(Medium newMedium) {
            medium = newMedium;
            return this;
        }

        /** Adds a part. */
        public Builder part(String partName, Component component) {
            assembly.part(partName, component);
            return this;
        }

        /** Adds a part with y → −y in its own coordinates. */
        public Builder mirroredPart(String partName, Component component) {
            assembly.mirroredPart(partName, component);
            return this;
        }

        /** Joins two ports of equal width. */
        public Builder connect(String first, String second) {
            assembly.connect(first, second);
            return this;
        }

        /** Joins two ports of equal width, with a screen between them. */
        public Builder connect(String first, String second, Screen screen) {
            assembly.connect(first, second, screen);
            return this;
        }

        /** Joins two ports of any widths, centred, with the rest of the wider one a wall. The screen may be null. */
        public Builder step(String first, String second, @Nullable Screen screen) {
            assembly.step(first, second, screen);
            return this;
        }

        /** Joins two equal ports in space, with the second part turned about the first port's normal by an angle in radians. The screen may be null. */
        public Builder turn(String first, String second, double angle, @Nullable Screen screen) {
            assembly.turn(first, second, angle, screen);
            return this;
        }

        /** Adds a driver, which moves every wall that has {@link Driver#velocityOf} its name as its velocity. */
        public Builder driver(String driverName, Driver driver) {
            if (drivers.putIfAbsent(driverName, driver) != null) {
                throw new InputException("two drivers are named '" + driverName + "'", "Give each a name of its own")
                        .at("drivers." + driverName);
            }
            return this;
        }

        /** Takes every lossy wall of the device, which is each component's default, as a thermoviscous one. */
        public Builder thermoviscous() {
            thermoviscous = true;
            return this;
        }

        /** Ends a port in a modal terminal that sends nothing in. */
        public Builder terminal(String terminalName, String port) {
            return terminal(terminalName, port, 0);
        }

        /** Ends a port in a modal terminal that sends in a plane wave of the given pressure amplitude, in Pa. */
        public Builder terminal(String terminalName, String port, double drive) {
            return terminal(terminalName, port, Termination.MODAL, new Complex(drive));
        }

        /** Ends a port in a terminal that sends in a plane wave of the given pressure amplitude, in Pa. */
        public Builder terminal(String terminalName, String port, Termination termination, Complex drive) {
            Fitout.at("terminals." + terminalName, () -> assembly.port(terminalName, port));
            terminals.put(terminalName, new Fitout.End(termination == Termination.MODAL, drive));
            return this;
        }

        /** Adds a source that radiates the amplitude times the Green's function, from strictly inside one part. */
        public Builder pointSource(Point position, Complex amplitude) {
            return pointSource(Point3.of(position), amplitude);
        }

        /** Adds such a source to a device in space, on the axis of a round part. */
        public Builder pointSource(Point3 position, Complex amplitude) {
            sources.add(new Fitout.Emitter(position, 0, amplitude));
            return this;
        }

        /** Adds a plane wave in open air that travels at an angle in radians from the x axis. */
        public Builder planeWave(double angle, Complex amplitude) {
            sources.add(new Fitout.Emitter(null, angle, amplitude));
            return this;
        }

        /** Adds a point at which the pressure is reported. It may lie on a wall or a joint. */
        public Builder probe(String probeName, Point position) {
            return probe(probeName, Point3.of(position));
        }

        /** Adds such a point to a device in space. */
        public Builder probe(String probeName, Point3 position) {
            if (probes.putIfAbsent(probeName, position) != null) {
                throw new InputException("two probes are named '" + probeName + "'", "Give each a name of its own")
                        .at("probes." + probeName);
            }
            return this;
        }

        /**
         * Places the parts and returns the device.
         *
         * @throws InputException if parts do not fit together or overlap, a port is left open, or a source or a probe
         *     lies in solid
         */
        public Device build() {
            Layout layout = new Fitout(terminals, sources, probes, drivers).layOut(wiring(), geometry, medium);
            return new Device(name, thermoviscous ? layout.withExactLayers() : layout, probes);
        }

        /** A device is an assembly whose named ports are its terminals. */
        private Assembly wiring() {
            try {
                return assembly.build();
            } catch (InputException error) {
                throw error.at(String.valueOf(error.place()).replaceFirst("^ports\\.", "terminals."));
            }
        }
    }

    /**
     * Returns the number of its parts, with assemblies flattened.
     *
     * @hidden
     */
    public int partCount() {
        return layout().parts().size();
    }
}
