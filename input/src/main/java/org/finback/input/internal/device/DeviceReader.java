package org.finback.input.internal.device;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.text.Words;
import org.finback.core.internal.wiring.Wiring;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Place;
import org.finback.input.internal.value.ComponentTypes;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Media;
import org.finback.input.internal.value.Reading;
import org.finback.input.internal.value.Scope;
import org.finback.input.internal.value.TableRange;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.yaml.Node;

/** Reads the top level of a device file. */
public final class DeviceReader {
    static final Lazy<ComponentTypes> TYPES =
            new Lazy<>(() -> ComponentTypes.of(Wiring.injector(new InputExtension())));

    private static final int FORMAT = 1;

    /** In the order of {@link Geometry}. */
    private static final List<String> GEOMETRIES = List.of("planar", "axisymmetric", "3d");

    private static final Form TERMINAL = Form.of(
            "a terminal",
            Key.required("at", Type.TEXT, "its port, as part.port"),
            Key.optional("termination", Type.words(Termination.class), "what lies beyond it; modal by default"),
            Key.optional("drive", Type.COMPLEX, "the amplitude in Pa of the plane wave sent in; 0 by default"));
    private static final Form SOURCE = Form.of(
            "a source",
            Key.optional("point", Type.ANY_POINT, "the position of a point source"),
            Key.optional(
                    "plane_wave", Type.either(Type.NUMBER, Type.POINT), "its direction, in degrees or as a vector"),
            Key.optional("amplitude", Type.COMPLEX, "1 by default"));
    static final Form FILE = Form.of(
            "a device file",
            Key.optional(
                    "format", Type.of("enum", List.of(FORMAT, String.valueOf(FORMAT))), "the version of this format"),
            Key.optional("name", Type.TEXT, "free text"),
            Key.optional(
                    "geometry",
                    Type.words(GEOMETRIES),
                    "planar by default; if axisymmetric, x is the axis and y the radius; in 3d, points are [x, y, z]"),
            Key.optional("units", Type.words(LengthUnit.class), "the unit of every length in this file; m by default"),
            Key.optional("medium", Media.TYPE, "the fluid; air at 20 °C by default"),
            Key.optional("walls", Type.WALL, "the default for every shape's boundary; lossy unless given"),
            Key.optional("frequencies", FrequencyList.TYPE, "in Hz"),
            Key.optional(
                    "tolerance",
                    Type.NUMBER,
                    "the error allowed at the probes, relative to the largest; 1e-6 by default, or 1e-2 with a solid"),
            Connections.PARAMETERS,
            Drivers.KEY,
            Connections.COMPONENTS,
            Connections.PARTS,
            Connections.CONNECT,
            Key.optional(
                    "terminals",
                    Type.namesTo(Type.either(Type.of(TERMINAL), Type.TEXT)),
                    "the ports that are joined to none"),
            Key.optional("sources", Type.listOf(Type.of(SOURCE)), "point sources and plane waves"),
            Key.optional("probes", Type.namesTo(Type.ANY_POINT), "the points at which the pressure is reported"),
            Key.optional("$schema", Type.TEXT, "where editors find the JSON Schema"));

    private DeviceReader() {}

    public static Contents read(Origin origin) {
        Path path = origin.file();
        var reading = new Reading(origin.originals(), TYPES.get());
        Map<String, String> named = new LinkedHashMap<>();
        origin.overrides().forEach((name, value) -> named.put(Words.name(name), value));
        Fields file;
        try {
            file = open(reading, path, named);
        } catch (InputException e) {
            throw Place.isLocated(e) ? e : e.at(path.toString());
        }
        Node parameters = file.find("parameters").map(Value::node).orElse(file.node());
        named.keySet().forEach(name -> file.scope().requireParameter(name, parameters, List.of()));
        return file.node().within(() -> contents(file));
    }

    /** Checks a file's version and keys, and works out its parameters. */
    static Fields open(Reading reading, Path path, Map<String, String> overrides) {
        return reading.opened(path, root -> {
            Node format = root.find("format");
            if (format != null && !format.text().matches("\\+?0*" + FORMAT + "(\\.0*)?")) {
                throw format.error(
                        "the file's format is " + Words.quote(format.text()) + ", and this version of Finback reads "
                                + FORMAT,
                        "Write 'format: " + FORMAT + "', or use a newer Finback");
            }
            Node units = FILE.check(root).get("units");
            LengthUnit unit = units == null ? LengthUnit.M : Value.unit(units);
            return new Fields(
                    root, new Scope(new Scope.Source(reading, path, unit, overrides), null, root, Map.of()), FILE);
        });
    }

    private static Contents contents(Fields file) {
        Scope scope = file.scope();
        Frequencies frequencies =
                file.find("frequencies").map(FrequencyList::read).orElse(null);
        Optional<Double> tolerance = file.find("tolerance").map(DeviceReader::tolerance);
        Device.Builder builder = Device.builder();
        file.find("name").filter(name -> !name.node().isEmpty()).ifPresent(name -> builder.name(name.text()));
        Geometry geometry = file.find("geometry")
                .map(word -> word.word(GEOMETRIES))
                .map(word -> word.equals("3d") ? Geometry.SPATIAL : Geometry.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Geometry.PLANAR);
        builder.geometry(geometry);
        scope.reading().setGeometry(geometry);
        Function<Value, Point3> point =
                value -> geometry == Geometry.SPATIAL ? value.pointInSpace() : Point3.of(value.point());
        file.find("medium").map(Media::read).ifPresent(scope.reading()::setMedium);
        builder.medium(scope.reading().medium());
        scope.reading().setDeviceWall(scope.defaultWall());
        Connections.parts(file, builder::part, builder::mirroredPart);
        Connections.joints(file, builder::connect, builder::connect, builder::step, builder::turn);
        file.entries("drivers").forEach((name, driver) -> builder.driver(name, Drivers.read(driver)));
        // Only the tables that the parts and joints use need cover the frequencies.
        List<TableRange> ranges = scope.reading().ranges();
        scope.checkUnused();
        file.entries("terminals").forEach((name, terminal) -> terminal(builder, name, terminal));
        file.items("sources").forEach(source -> source(builder, source.fields(SOURCE), point));
        file.entries("probes").forEach((name, probe) -> builder.probe(name, point.apply(probe)));
        Device device = builder.build();
        return new Contents(
                file.node(),
                scope.reading().links(),
                device,
                frequencies,
                tolerance.orElse(device.layout().usualTolerance()),
                scope.source().unit(),
                Collections.unmodifiableMap(scope.parameters()),
                ranges,
                scope.reading().warnings(),
                scope.reading().accounts());
    }

    private static double tolerance(Value value) {
        return value.node()
                .within(() ->
                        Settings.defaults().withTolerance(value.positive()).tolerance());
    }

    /** The port of a terminal, which may be written as that alone. */
    static String port(Value terminal) {
        return (terminal.node().isText() ? terminal : terminal.fields(TERMINAL).get("at")).text();
    }

    private static void terminal(Device.Builder builder, String name, Value value) {
        if (value.node().isText()) {
            builder.terminal(name, value.text());
            return;
        }
        Fields terminal = value.fields(TERMINAL);
        builder.terminal(
                name,
                port(value),
                terminal.find("termination")
                        .map(word -> word.choice(Termination.class))
                        .orElse(Termination.MODAL),
                terminal.find("drive").map(Value::complex).orElse(Complex.ZERO));
    }

    private static void source(Device.Builder builder, Fields source, Function<Value, Point3> point) {
        Complex amplitude = source.find("amplitude").map(Value::complex).orElse(Complex.ONE);
        if (source.oneOf("point", "plane_wave").equals("point")) {
            builder.pointSource(point.apply(source.get("point")), amplitude);
        } else {
            builder.planeWave(source.get("plane_wave").direction(), amplitude);
        }
    }
}
