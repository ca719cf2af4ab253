package org.finback.input.internal.shape;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.finback.core.Multiport;
import org.finback.core.Wall;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.spectrum.TouchstoneFile;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Impedances;
import org.finback.input.internal.value.Reading;
import org.finback.input.internal.value.TableRange;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Couplers;
import org.finback.subdomains.library.Round;
import org.finback.subdomains.library.Sections;

/** What a device ends in: a baffle, a cavity, a coupler, a load or a network, as types in a device file. */
public final class Terminations {
    private static final Key RADIUS = Key.optional("radius", Type.NUMBER, "that of a round port");
    private static final Key WIDTH =
            Key.optional("width", Type.NUMBER, "that of a planar or annular port, in place of a radius");
    private static final Key LENGTH = LibraryShapes.number("length", "its size along the axis");
    private static final Key PORT_RADIUS = LibraryShapes.number("port_radius", "the radius of the port 'in'");
    private static final List<String> PIPES = List.of("flanged", "unflanged");

    /** A load is drawn as long as this share of its port. */
    private static final double FOOTPRINT = 0.5;

    public static final List<ComponentType> TYPES = List.of(
            ComponentType.of(
                    "baffle",
                    "open air before an endless rigid wall with a port in it",
                    baffle -> isRound(baffle)
                            ? Round.baffle(baffle.size("radius"))
                            : Sections.baffle(baffle.size("width")),
                    RADIUS,
                    WIDTH),
            LibraryShapes.outline(
                    "round_cavity",
                    "a closed cylinder with a port in one end",
                    cavity -> Round.cavity(cavity.size("radius"), cavity.size("length"), cavity.size("port_radius")),
                    LibraryShapes.number("radius", "that of the cylinder"),
                    LENGTH,
                    PORT_RADIUS),
            LibraryShapes.outline(
                    "round_end_cap",
                    "a short tube that ends in a wall of its own",
                    cap -> Round.endCap(
                            cap.size("radius"),
                            cap.size("length"),
                            cap.find("end").map(WallReader::read).orElseGet(cap::walls)),
                    LibraryShapes.number("radius", "that of the tube"),
                    LENGTH,
                    Key.optional("end", Type.WALL, "the wall that closes it; by default like the others")),
            LibraryShapes.outline(
                    "coupler_2cc",
                    "the 2 cm³ coupler for hearing aids",
                    coupler -> Couplers.twoCubicCentimetres(coupler.size("port_radius")),
                    PORT_RADIUS),
            ComponentType.shape(
                    "ear_simulator",
                    "an occluded-ear simulator after IEC 60318-4",
                    ear -> Couplers.earSimulator(ear.walls())),
            ComponentType.of(
                    "load",
                    "an impedance or a pipe's radiation, which closes a port",
                    Terminations::load,
                    RADIUS,
                    WIDTH,
                    Impedances.SPECIFIC,
                    Impedances.ACOUSTIC,
                    Key.optional("radiation", Type.words(PIPES), "the end of a round pipe, in place of an impedance")),
            ComponentType.of(
                    "network",
                    "a part that is given by a Touchstone file",
                    Terminations::network,
                    Key.required("file", Type.TEXT, "the Touchstone file"),
                    RADIUS,
                    WIDTH,
                    Key.optional(
                            "length",
                            Type.NUMBER,
                            "the distance between the ports 'in' and 'out', which only places the next part"),
                    Key.optional("shape", Type.TEXT, "in place of those sizes, a component whose ports it has"),
                    Key.optional("ports", Type.listOf(Type.TEXT), "the shape's ports in the order of the file")));

    private Terminations() {}

    private static boolean isRound(Fields fields) {
        return fields.oneOf("radius", "width").equals("radius");
    }

    private static Outline cap(Fields fields) {
        return isRound(fields)
                ? Round.endCap(fields.size("radius"), FOOTPRINT * fields.size("radius"), Wall.rigid())
                : Sections.endCap(fields.size("width"), FOOTPRINT * fields.size("width"), Wall.rigid());
    }

    private static Outline load(Fields load) {
        Multiport law =
                load.oneOf("impedance", "acoustic_impedance", "radiation").equals("radiation")
                        ? load.get("radiation").word(PIPES).equals("flanged")
                                ? Multiport.flangedPipe()
                                : Multiport.unflangedPipe()
                        : Impedances.either(load, Multiport::impedance, Multiport::acousticImpedance);
        return cap(load).holding(law, List.of("in"));
    }

    private static Outline network(Fields network) {
        Reading reading = network.scope().reading();
        Value name = network.get("file");
        Path file = name.path();
        TouchstoneFile data = name.node()
                .within(() -> reading.imported(
                        List.of(file, "network"),
                        TouchstoneFile.class,
                        () -> TouchstoneFile.read(reading.text(file), file.toString(), reading::warn)));
        reading.addRange(new TableRange(name.node().place(), data.lowest(), data.highest()));
        Outline shape = footprint(network, data.network().ports());
        List<String> order = network.has("ports")
                ? network.items("ports").stream().map(Value::text).toList()
                : shape.ports().stream()
                        .sorted(Comparator.comparing(port -> !port.equals("in")))
                        .toList();
        if (shape.ports().size() > 2
                && !network.has("ports")
                && data.network().ports() == shape.ports().size()) {
            throw network.node()
                    .error(
                            "the order of the network's ports is not known",
                            "List them under 'ports': " + String.join(", ", shape.ports()));
        }
        return shape.holding(data.network(), order);
    }

    private static Outline footprint(Fields network, int ports) {
        if (network.oneOf("radius", "width", "shape").equals("shape")) {
            network.refuse("beside 'shape'", "length");
            if (network.scope()
                            .component(network.get("shape").node(), Map.of())
                            .component()
                            .shape()
                    instanceof Outline outline) {
                return outline;
            }
            throw network.get("shape")
                    .node()
                    .error("the shape is an assembly", "Name a single outline, such as a taper or a tee");
        }
        if (ports == 1 && !network.has("length")) {
            return cap(network);
        }
        double size = network.size(isRound(network) ? "radius" : "width");
        double length = network.has("length") ? network.size("length") : 2 * size;
        return isRound(network)
                ? Round.tube(size, length)
                : Duct.of(size, length).shape();
    }
}
