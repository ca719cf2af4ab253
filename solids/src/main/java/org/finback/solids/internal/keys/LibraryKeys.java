package org.finback.solids.internal.keys;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.finback.core.Driver;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.TableFiles;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.solids.Solids;
import org.finback.subdomains.Component;

/** The ready-made solids, as types in a device file. */
final class LibraryKeys {
    private static final Key RADIUS = size("radius", "that of the pipe");
    private static final Key LENGTH = size("length", "its size along x");
    private static final Key HOLE_RADIUS = size("hole_radius", "that of a hole");
    private static final List<Key> PLUG = List.of(
            size("radius", "that of the piston"),
            size("gap", "between the piston and the plug"),
            size("length", "that of the plug"),
            size("throat_radius", "that of the port 'out'"),
            size("throat_length", "from the plug to that port"),
            Key.optional("velocity", Type.SPECTRUM, "the piston's peak velocity, in m/s"),
            WallReader.DRIVER);

    static final List<ComponentType> TYPES = List.of(
            new ComponentType(
                    "baffle",
                    Form.of(
                            "a baffle for any mouths",
                            Key.required("type", Type.TEXT, "open air before an endless rigid wall")),
                    unused -> Solids.baffle()),
            solid(
                    "round_tee",
                    "a round pipe with a round branch",
                    tee -> Solids.tee(
                                    tee.size("radius"),
                                    tee.size("length"),
                                    tee.size("side_radius"),
                                    tee.size("side_length"))
                            .withWalls(tee.walls()),
                    List.of(
                            RADIUS,
                            LENGTH,
                            size("side_radius", "that of the branch"),
                            size("side_length", "from the pipe's wall to the port 'side'"))),
            solid(
                    "tone_hole",
                    "a piece of bore with a tone hole",
                    LibraryKeys::toneHole,
                    List.of(
                            RADIUS,
                            LENGTH,
                            HOLE_RADIUS,
                            size("height", "that of the chimney, above the bore's wall"),
                            Key.optional(
                                    "open",
                                    Type.either(Type.FLAG, Type.NUMBER),
                                    "true or 1 if it is open, as by default"))),
            solid(
                    "radial_plug",
                    "a piston, a phase plug with radial slots, and a throat",
                    plug -> Solids.radialPlug(
                                    plug(plug),
                                    plug.get("slots").count(360),
                                    plug.size("slot_width"),
                                    plug.size("inner_radius"),
                                    piston(plug))
                            .withWalls(plug.walls()),
                    withPlug(
                            size("slots", "their number"),
                            size("slot_width", "that of a slot"),
                            size("inner_radius", "where the slots start"))),
            solid(
                    "plug_with_holes",
                    "a piston, a phase plug with rings of holes, and a throat",
                    plug -> Solids.plugWithHoles(
                                    plug(plug),
                                    plug.get("holes").count(360),
                                    plug.size("hole_radius"),
                                    plug.items("rings").stream()
                                            .map(Value::size)
                                            .toList(),
                                    piston(plug))
                            .withWalls(plug.walls()),
                    withPlug(
                            size("holes", "their number in each ring"),
                            HOLE_RADIUS,
                            Key.required("rings", Type.listOf(Type.NUMBER), "the radius of each ring at the piston"))),
            solid(
                    "rectangular_horn",
                    "a horn of rectangular section",
                    horn -> Solids.rectangularHorn(
                                    sides(horn.get("throat")),
                                    sides(horn.get("mouth")),
                                    horn.size("length"),
                                    horn.find("flared").filter(Value::flag).isPresent())
                            .withWalls(horn.walls()),
                    List.of(
                            Key.required(
                                    "throat", Type.POINT, "the width along y and the height along z of the port 'in'"),
                            Key.required("mouth", Type.POINT, "those of the port 'out'"),
                            LENGTH,
                            Key.optional(
                                    "flared",
                                    Type.FLAG,
                                    "whether those grow exponentially; its walls are flat by default"))));

    private LibraryKeys() {}

    private static Key size(String name, String description) {
        return Key.required(name, Type.NUMBER, description);
    }

    private static List<Key> withPlug(Key... more) {
        return Stream.concat(PLUG.stream(), Stream.of(more)).toList();
    }

    private static ComponentType solid(
            String name, String description, Function<Fields, Component> maker, List<Key> keys) {
        return ComponentType.shape(
                name,
                description,
                fields -> {
                    SolidKeys.requireSpace(fields);
                    return maker.apply(fields);
                },
                keys.toArray(Key[]::new));
    }

    /** A number lets a parameter stand for a finger. */
    private static Component toneHole(Fields hole) {
        boolean open = hole.find("open")
                .map(value -> value.text().matches("(?i)true|false|yes|no|on|off") ? value.flag() : value.number() != 0)
                .orElse(true);
        return open
                ? Solids.openToneHole(
                        hole.size("radius"),
                        hole.size("length"),
                        hole.size("hole_radius"),
                        hole.size("height"),
                        hole.walls())
                : Solids.closedToneHole(
                                hole.size("radius"), hole.size("length"), hole.size("hole_radius"), hole.size("height"))
                        .withWalls(hole.walls());
    }

    private static Solids.Plug plug(Fields plug) {
        return new Solids.Plug(
                plug.size("radius"),
                plug.size("gap"),
                plug.size("length"),
                plug.size("throat_radius"),
                plug.size("throat_length"));
    }

    private static Wall piston(Fields plug) {
        return plug.walls()
                .moving(
                        plug.oneOf("velocity", "driver").equals("driver")
                                ? Driver.velocityOf(plug.get("driver").text())
                                : TableFiles.velocity(plug.get("velocity")));
    }

    private static Point sides(Value value) {
        List<Value> both = value.pair("a width and a height");
        return new Point(both.get(0).size(), both.get(1).size());
    }
}
