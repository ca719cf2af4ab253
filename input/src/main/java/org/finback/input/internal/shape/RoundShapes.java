package org.finback.input.internal.shape;

import static org.finback.input.internal.shape.LibraryShapes.number;
import static org.finback.input.internal.shape.LibraryShapes.outline;

import java.util.List;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.subdomains.Component;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.Round;
import org.finback.subdomains.library.RoundPhasePlug;

/** The components of bodies of revolution, as types in a device file. */
public final class RoundShapes {
    private static final Key RADIUS = number("radius", "its distance from the axis");
    private static final Key LENGTH = number("length", "its size along the axis");

    private enum Flare {
        EXPONENTIAL,
        TRACTRIX,
        OBLATE_SPHEROIDAL
    }

    public static final List<ComponentType> TYPES = List.of(
            outline(
                    "tube",
                    "a round tube",
                    tube -> Round.tube(tube.size("radius"), tube.size("length")),
                    RADIUS,
                    LENGTH),
            outline(
                    "cone",
                    "a round tube with a straight, sloping wall",
                    cone -> Round.cone(cone.size("radius_in"), cone.size("radius_out"), cone.size("length")),
                    number("radius_in", "the radius of the port 'in'"),
                    number("radius_out", "the radius of the port 'out'"),
                    LENGTH),
            outline(
                    "horn",
                    "a round horn, by a profile and three sizes or by a table",
                    RoundShapes::horn,
                    Key.optional("profile", Type.words(Flare.class), "how the radius grows; exponential by default"),
                    Key.optional("radius_in", Type.NUMBER, "the radius of the throat, the port 'in'"),
                    Key.optional("radius_out", Type.NUMBER, "the radius of the mouth, the port 'out'"),
                    Key.optional("length", Type.NUMBER, "the distance from the throat to the mouth"),
                    Key.optional("table", Type.POINTS, "rows of [x, radius], in place of all those"),
                    LibraryShapes.SMOOTH,
                    Simplify.KEY),
            outline(
                    "diaphragm",
                    "a dome that moves along the axis, in a short tube",
                    dome -> Round.diaphragm(
                            dome.size("radius"),
                            length(dome, "height"),
                            dome.size("length"),
                            dome.walls(),
                            LibraryShapes.velocity(dome)),
                    RADIUS,
                    Key.optional("height", Type.NUMBER, "how far its apex stands into the fluid; 0 by default"),
                    number("length", "the distance from its rim to the port 'out'"),
                    LibraryShapes.VELOCITY,
                    WallReader.DRIVER),
            outline(
                    "round_mouth",
                    "open air round a cylinder or a cone with a port in its front",
                    mouth -> Round.mouth(
                            mouth.size("radius"),
                            mouth.size("body_radius"),
                            mouth.size("body_length"),
                            mouth.size(mouth.has("back_radius") ? "back_radius" : "body_radius")),
                    number("radius", "the radius of the port 'in'"),
                    number("body_radius", "the radius of the body's front"),
                    LibraryShapes.BODY_LENGTH,
                    Key.optional("back_radius", Type.NUMBER, "the radius of the body's back; by default the front's")),
            ComponentType.shape(
                    "round_phase_plug",
                    "a compression driver with a domed diaphragm and annular slots",
                    RoundShapes::plug,
                    number("radius", "the radius of the diaphragm's rim"),
                    Key.optional(
                            "depth", Type.NUMBER, "how far the diaphragm's apex lies behind its rim; 0 by default"),
                    LibraryShapes.GAP,
                    Key.required(
                            "slots",
                            Type.either(Type.NUMBER, Type.listOf(Type.NUMBER)),
                            "the number of slots, or a list of their entries' radii"),
                    number("slot_width", "the width of each slot's entry"),
                    number("length", "the x at which the slots end"),
                    Key.optional("land", Type.NUMBER, "the solid between the slots' ends; by default slot_width/4"),
                    number("throat_radius", "the radius of the port 'out'"),
                    LibraryShapes.THROAT_LENGTH,
                    LibraryShapes.VELOCITY,
                    WallReader.DRIVER));

    private RoundShapes() {}

    /** A length of either sign that is 0 unless given. */
    private static double length(Fields fields, String key) {
        return fields.find(key).map(Value::length).orElse(0.0);
    }

    private static Outline horn(Fields horn) {
        if (horn.has("table")) {
            horn.refuse("beside 'table'", "profile", "radius_in", "radius_out", "length");
            return Simplify.table(
                    Round.horn(
                            Profiles.read(horn.get("table"), PointTable.Second.RADIUS), LibraryShapes.isSmooth(horn)),
                    horn);
        }
        horn.refuse("without 'table'", "smooth", "simplify");
        double throat = horn.size("radius_in");
        double mouth = horn.size("radius_out");
        double length = horn.size("length");
        return switch (horn.find("profile")
                .map(word -> word.choice(Flare.class))
                .orElse(Flare.EXPONENTIAL)) {
            case EXPONENTIAL -> Round.exponentialHorn(throat, mouth, length);
            case TRACTRIX -> Round.tractrixHorn(throat, mouth, length);
            case OBLATE_SPHEROIDAL -> Round.oblateSpheroidalHorn(throat, mouth, length);
        };
    }

    private static Component plug(Fields fields) {
        RoundPhasePlug plug = RoundPhasePlug.builder()
                .diaphragm(fields.size("radius"), length(fields, "depth"), fields.size("gap"))
                .throat(fields.size("throat_radius"), fields.size("throat_length"))
                .velocity(LibraryShapes.velocity(fields))
                .walls(fields.walls());
        fields.find("land").ifPresent(land -> plug.land(land.size()));
        Value slots = fields.get("slots");
        if (slots.node().isList()) {
            plug.slots(
                    slots.items().stream().map(Value::length).toList(),
                    fields.size("slot_width"),
                    fields.size("length"));
        } else {
            plug.slots(slots.count(Limits.PARTS), fields.size("slot_width"), fields.size("length"));
        }
        return plug.build();
    }
}
