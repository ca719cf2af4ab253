package org.finback.coupling.internal.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.text.Phrases;
import org.finback.subdomains.Assembly;
import org.jspecify.annotations.Nullable;

/**
 * All that a device has beside its parts and joints, as it was given. It lays the device out.
 *
 * @param ends by the terminal's name
 */
public record Fitout(
        Map<String, End> ends, List<Emitter> sources, Map<String, Point3> probes, Map<String, Driver> drivers) {
    /** What a terminal does. */
    public record End(boolean modal, Complex drive) {}

    /** A point source, or with no position a plane wave at an angle. */
    public record Emitter(@Nullable Point3 position, double angle, Complex amplitude) {}

    /**
     * Takes an assembly whose named ports are the terminals.
     *
     * @throws InputException if the parts do not fit together, or a source or a probe lies in solid
     */
    public Layout layOut(Assembly device, Geometry geometry, Medium medium) {
        return geometry == Geometry.SPATIAL ? inSpace(device, medium) : inPlane(device, geometry, medium);
    }

    private Layout inPlane(Assembly device, Geometry geometry, Medium medium) {
        Placement placement = Placement.of(device, geometry);
        List<Layout.Part> parts = PlacedWalls.of(placement.parts(), placement.owners(), geometry, drivers);
        var fittings = new Fittings(geometry, parts);
        fittings.requireNoOverlap(placement.owners(), placement.slack());
        return new Layout(
                geometry,
                medium,
                parts,
                placement.joints(),
                each(
                        "terminals",
                        ends,
                        (name, end) -> fittings.terminal(name, placement.port(name), end.modal, end.drive)),
                sources(source -> source.position == null
                        ? fittings.planeWave(source.angle, source.amplitude)
                        : fittings.pointSource(flat(source.position), source.amplitude)),
                each("probes", probes, (name, position) -> fittings.probe(name, flat(position))),
                Collections.unmodifiableMap(new LinkedHashMap<>(drivers)));
    }

    private Layout inSpace(Assembly device, Medium medium) {
        var placement = new SpacePlacement(device, drivers);
        List<Layout.Part> parts = PlacedWalls.of(placement.parts(), placement.owners(), Geometry.AXISYMMETRIC, drivers);
        var fittings = new SpaceFittings(parts);
        fittings.requireNoOverlap(placement.owners());
        return new Layout(
                Geometry.SPATIAL,
                medium,
                parts,
                List.copyOf(placement.joints()),
                each(
                        "terminals",
                        ends,
                        (name, end) -> fittings.terminal(name, placement.port(name), end.modal, end.drive)),
                sources(source -> {
                    if (source.position == null) {
                        throw new InputException(
                                "a device in three dimensions takes no plane wave",
                                "Drive a terminal or a wall, or solve it as a body of revolution");
                    }
                    return fittings.pointSource(source.position, source.amplitude);
                }),
                each("probes", probes, fittings::probe),
                Collections.unmodifiableMap(new LinkedHashMap<>(drivers)));
    }

    private static Point flat(Point3 point) {
        if (point.z() != 0) {
            throw new InputException(
                    "the point " + Phrases.point(point) + " is off the plane of the drawing",
                    "Give it two coordinates, or set the device's geometry to 3d");
        }
        return point.inPlane();
    }

    private List<Layout.Source> sources(Function<Emitter, Layout.Source> fit) {
        return IntStream.range(0, sources.size())
                .mapToObj(index -> at("sources[" + index + "]", () -> fit.apply(sources.get(index))))
                .toList();
    }

    private static <A, B> List<B> each(String section, Map<String, A> given, BiFunction<String, A, B> fit) {
        return given.entrySet().stream()
                .map(one -> at(section + "." + one.getKey(), () -> fit.apply(one.getKey(), one.getValue())))
                .toList();
    }

    /** Gives the errors of a step a place. */
    public static <T> T at(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException error) {
            throw error.at(place);
        }
    }
}
