package org.finback.coupling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Screen;
import org.finback.coupling.internal.layout.Fittings;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PlacedWalls;
import org.finback.coupling.internal.layout.Placement;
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
    private final Map<String, Point> probes;

    private Device(String name, Layout layout, Map<String, Point> probes) {
        this.name = name;
        this.layout = layout;
        this.probes = Collections.unmodifiableMap(new LinkedHashMap<>(probes));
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

    /** Returns the probes in the order given. */
    public Map<String, Point> probes() {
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
        private final Map<String, Closure> terminals = new LinkedHashMap<>();
        private final List<Function<Fittings, Layout.Source>> sources = new ArrayList<>();
        private final Map<String, Point> probes = new LinkedHashMap<>();
        private final Map<String, Driver> drivers = new LinkedHashMap<>();
        private boolean thermoviscous;
        private String name = "";
        private Geometry geometry = Geometry.PLANAR;
        private Medium medium = Medium.air();

        private record Closure(Termination termination, Complex drive) {}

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
            at("terminals." + terminalName, () -> assembly.port(terminalName, port));
            terminals.put(terminalName, new Closure(termination, drive));
            return this;
        }

        /** Adds a source that radiates the amplitude times the Green's function, from strictly inside one part. */
        public Builder pointSource(Point position, Complex amplitude) {
            sources.add(fittings -> fittings.pointSource(position, amplitude));
            return this;
        }

        /** Adds a plane wave in open air that travels at an angle in radians from the x axis. */
        public Builder planeWave(double angle, Complex amplitude) {
            sources.add(fittings -> fittings.planeWave(angle, amplitude));
            return this;
        }

        /** Adds a point at which the pressure is reported. It may lie on a wall or a joint. */
        public Builder probe(String probeName, Point position) {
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
            Placement placement = Placement.of(wiring(), geometry);
            List<Layout.Part> parts = PlacedWalls.of(placement.parts(), placement.owners(), geometry, drivers);
            var fittings = new Fittings(geometry, parts);
            fittings.requireNoOverlap(placement.owners(), placement.slack());
            List<Layout.Terminal> ends = new ArrayList<>();
            terminals.forEach((key, closure) -> ends.add(at(
                    "terminals." + key,
                    () -> fittings.terminal(
                            key, placement.port(key), closure.termination == Termination.MODAL, closure.drive))));
            List<Layout.Source> placed = new ArrayList<>();
            sources.forEach(source -> placed.add(at("sources[" + placed.size() + "]", () -> source.apply(fittings))));
            List<Layout.Probe> located = new ArrayList<>();
            probes.forEach((key, position) -> located.add(at("probes." + key, () -> fittings.probe(key, position))));
            var layout = new Layout(
                    geometry,
                    medium,
                    parts,
                    placement.joints(),
                    List.copyOf(ends),
                    List.copyOf(placed),
                    List.copyOf(located),
                    Collections.unmodifiableMap(new LinkedHashMap<>(drivers)));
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

        private static <T> T at(String place, Supplier<T> step) {
            try {
                return step.get();
            } catch (InputException error) {
                throw error.at(place);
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
