package org.finback.input.internal.shape;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Mark;
import org.finback.input.internal.drawing.Role;
import org.finback.input.internal.drawing.Stroke;
import org.finback.input.internal.dxf.DxfReader;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.svg.SvgReader;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Reading;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.subdomains.Loop;

/** The loops of an outline that names a DXF or SVG drawing. */
final class DrawnLoops {
    private static final Form PORT = Form.of("a port's layer", Key.required("port", Type.TEXT, "the port's name"));
    private static final List<String> WORDS =
            Stream.concat(WallReader.WORDS.stream(), Stream.of("ignore")).toList();
    private static final Pattern PORT_LAYER = Pattern.compile("port[\\s_:.-]+(.+)");
    private static final Pattern WALL_LAYER =
            Pattern.compile("(?:walls?_)?(lossy|thermoviscous|rigid|soft)(?:_walls?)?(?:_\\d+)?");
    static final Type ROLE = Type.either(Type.words(WORDS), Type.of(PORT), Type.WALL);

    private DrawnLoops() {}

    static void add(Fields outline, Sketch sketch) {
        Reading reading = outline.scope().reading();
        Value name = outline.get("file");
        Path file = name.path();
        Drawing drawing = name.node().within(() -> reading.imported(file, Drawing.class, () -> read(file, reading)));
        double scale = metresPerUnit(outline, drawing);
        Point origin = outline.find("origin").map(Value::point).orElse(Point.ORIGIN);
        OptionalDouble gap = outline.has("gap")
                ? OptionalDouble.of(outline.number("gap", 0) == 0 ? 0 : outline.size("gap") / scale)
                : OptionalDouble.empty();
        Map<String, Role> roles = roles(outline, drawing);
        List<List<Mark>> loops = drawing.loops(layer -> role(layer, roles), gap, reading);
        var account = new DrawingAccount(file.toString(), loops, drawing, layer -> role(layer, roles));
        reading.account(account.text(scale, origin, outline.scope().source().unit()));
        if (outline.find("region")
                .map(region -> Words.keyword(region.text()).equals("inside"))
                .orElse(true)) {
            account.checkFrame(reading);
        }
        for (List<Mark> pieces : loops) {
            Loop loop = loop(pieces, point -> point.times(scale).minus(origin));
            sketch.add(
                    Outlines.rounded(Simplify.loop(loop, outline), outline),
                    pieces.get(0).place(),
                    pieces.stream().map(Mark::place).toList());
        }
    }

    private static Drawing read(Path file, Reading reading) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".dxf") && !name.endsWith(".svg")) {
            throw new InputException(
                    "'" + file + "' is named neither .dxf nor .svg", "Save the drawing as ASCII DXF or as plain SVG");
        }
        byte[] bytes = reading.bytes(file, Limits.DRAWING_BYTES);
        return name.endsWith(".dxf")
                ? DxfReader.read(bytes, file.toString(), reading)
                : SvgReader.read(bytes, file.toString(), reading);
    }

    private static double metresPerUnit(Fields outline, Drawing drawing) {
        if (outline.has("units")) {
            return outline.get("units").unit().toMetres(1);
        }
        return drawing.metresPerUnit().orElseGet(() -> {
            LengthUnit unit = outline.scope().source().unit();
            outline.scope()
                    .reading()
                    .warn(outline.get("file").node().place() + ": the drawing states no unit and was read in "
                            + unit.symbol() + ". Give the outline 'units' to settle it.");
            return unit.toMetres(1);
        });
    }

    private static Map<String, Role> roles(Fields outline, Drawing drawing) {
        Map<String, Role> roles = new HashMap<>();
        List<String> present = drawing.layers().stream().map(Words::keyword).toList();
        outline.entries("layers").forEach((layer, value) -> {
            boolean needless = role(value).ignored()
                    && drawing.hiddenLayers().stream().map(Words::keyword).anyMatch(Words.keyword(layer)::equals);
            if (!needless && !present.contains(Words.keyword(layer))) {
                throw value.node()
                        .error(
                                "the drawing has nothing visible on a layer " + Words.quote(layer),
                                Words.suggest(layer, drawing.layers(), "Remove this entry"));
            }
            if (roles.put(Words.keyword(layer), role(value)) != null) {
                throw value.node().error("the layer " + Words.quote(layer) + " is a duplicate", "Remove one of them");
            }
        });
        return roles;
    }

    private static Role role(Value value) {
        if (value.node().find("port") != null) {
            return new Role(null, value.fields(PORT).get("port").text(), false);
        }
        boolean ignored = value.node().isText() && value.word(WORDS).equals("ignore");
        return ignored ? Role.IGNORED : new Role(WallReader.read(value), null, false);
    }

    /** CAD programs change the case of layers' names as they please, so ports named by them are in lower case. */
    private static Role role(String layer, Map<String, Role> listed) {
        Role role = listed.get(Words.keyword(layer));
        if (role != null) {
            return role;
        }
        Matcher port = PORT_LAYER.matcher(layer.toLowerCase(Locale.ROOT));
        if (port.matches()) {
            return new Role(null, port.group(1), false);
        }
        Matcher wall = WALL_LAYER.matcher(Words.keyword(layer));
        return wall.matches() ? new Role(WallReader.named(wall.group(1)), null, false) : Role.PLAIN;
    }

    private static Loop loop(List<Mark> pieces, UnaryOperator<Point> toMetres) {
        Loop.Path path = Loop.from(toMetres.apply(pieces.get(0).stroke().start()));
        for (Mark piece : pieces) {
            Stroke stroke = piece.stroke();
            Point end = toMetres.apply(stroke.end());
            String port = piece.role().port();
            if (port != null && stroke.kind() != Stroke.Kind.LINE) {
                throw piece.place()
                        .error("the port " + Words.quote(port) + " is curved", "Draw it as one straight line");
            }
            Loop.Path longer =
                    switch (stroke.kind()) {
                        case LINE -> port == null ? path.line(end) : path.port(port, end);
                        case ARC -> path.arc(toMetres.apply(stroke.middle()), end);
                        case CURVE -> path.curve(t -> toMetres.apply(stroke.at(t)), 0, 1);
                    };
            Optional.ofNullable(piece.role().wall()).ifPresent(longer::wall);
        }
        return path.close();
    }
}
