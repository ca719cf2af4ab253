package org.finback.input.internal.shape;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Driver;
import org.finback.core.Spectrum;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.TableFiles;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Component;
import org.finback.subdomains.Outline;
import org.finback.subdomains.library.PhasePlug;
import org.finback.subdomains.library.Sections;

/** The channel and the planar components of the library, as types in a device file. */
public final class LibraryShapes {
    static final Key SMOOTH =
            Key.optional("smooth", Type.FLAG, "whether a spline joins the table's rows; by default lines do");
    static final Key VELOCITY =
            Key.optional("velocity", Type.SPECTRUM, "the peak velocity along +x, in m/s; 1 by default");
    static final Key GAP = number("gap", "the distance along x from the diaphragm to the plug");
    static final Key THROAT_LENGTH = number("throat_length", "the distance from the slots' ends to the port 'out'");
    static final Key BODY_LENGTH = number("body_length", "how far the body reaches behind the mouth");
    private static final Key WIDTH = number("width", "its size across x");
    private static final Key LENGTH = number("length", "its size along x");

    public static final List<ComponentType> TYPES = List.of(
            outline(
                    "channel",
                    "a duct along a centre line",
                    LibraryShapes::channel,
                    number("width", "a number, or an expression in the centre line's parameter t"),
                    Key.optional("spline", Type.POINTS, "points of the centre line, along which t runs from 0 to 1"),
                    Key.optional("curve", Type.of(Outlines.CURVE), "a parametric centre line")),
            outline(
                    "taper_table",
                    "a duct along +x whose width is read from a table",
                    taper -> Simplify.table(
                            Sections.taper(Profiles.read(taper.get("table"), PointTable.Second.WIDTH), isSmooth(taper)),
                            taper),
                    Key.required("table", Type.POINTS, "rows of [x, width]"),
                    SMOOTH,
                    Simplify.KEY),
            outline(
                    "step",
                    "a sudden change of width",
                    step -> Sections.step(
                            step.size("width_in"),
                            step.size("width_out"),
                            step.size("length_in"),
                            step.size("length_out")),
                    number("width_in", "the width before the step"),
                    number("width_out", "the width after the step"),
                    number("length_in", "the length before the step"),
                    number("length_out", "the length after the step")),
            outline(
                    "tee",
                    "a duct with a third port in its left wall",
                    tee -> Sections.tee(
                            tee.size("width"),
                            tee.size("length"),
                            tee.size(tee.has("side_width") ? "side_width" : "width")),
                    WIDTH,
                    LENGTH,
                    Key.optional("side_width", Type.NUMBER, "the width of the port 'side'; by default the duct's")),
            outline(
                    "cavity",
                    "a closed box with one port",
                    box -> Sections.cavity(box.size("width"), box.size("length"), box.size("port_width")),
                    WIDTH,
                    LENGTH,
                    number("port_width", "the width of the port 'in'")),
            outline(
                    "helmholtz_resonator",
                    "a neck that leads into a closed box",
                    flask -> Sections.helmholtzResonator(
                            flask.size("neck_width"),
                            flask.size("neck_length"),
                            flask.size("cavity_width"),
                            flask.size("cavity_length")),
                    number("neck_width", "the width of the neck and of the port 'in'"),
                    number("neck_length", "the neck's size along x"),
                    number("cavity_width", "the box's size across x"),
                    number("cavity_length", "the box's size along x")),
            outline(
                    "quarter_wave_resonator",
                    "a duct with a closed end",
                    stub -> Sections.quarterWaveResonator(stub.size("width"), stub.size("length")),
                    WIDTH,
                    LENGTH),
            outline(
                    "end_cap",
                    "a short duct that ends in a wall of its own",
                    cap -> Sections.endCap(
                            cap.size("width"),
                            cap.size("length"),
                            cap.find("end").map(WallReader::read).orElseGet(cap::walls)),
                    WIDTH,
                    LENGTH,
                    Key.optional("end", Type.WALL, "the wall that closes it; by default like the others")),
            outline(
                    "piston",
                    "a moving face in a short duct",
                    piston -> Sections.piston(
                            piston.size("width"),
                            piston.size("length"),
                            piston.walls().moving(velocity(piston))),
                    WIDTH,
                    LENGTH,
                    VELOCITY,
                    WallReader.DRIVER),
            outline(
                    "mouth",
                    "open air round a box with a port in its front",
                    mouth -> Sections.mouth(mouth.size("width"), mouth.size("body_width"), mouth.size("body_length")),
                    number("width", "the width of the port 'in'"),
                    number("body_width", "the box's size across x"),
                    BODY_LENGTH),
            ComponentType.shape(
                    "phase_plug",
                    "a planar driver whose slots are equally long",
                    LibraryShapes::plug,
                    number("width", "the diaphragm's size across x"),
                    GAP,
                    number("slots", "the number of slots"),
                    number("slot_width", "the width of each slot"),
                    number("length", "the length of each slot's centre line"),
                    number("throat_width", "the width of the port 'out'"),
                    THROAT_LENGTH,
                    VELOCITY,
                    WallReader.DRIVER));

    private LibraryShapes() {}

    static Key number(String name, String description) {
        return Key.required(name, Type.NUMBER, description);
    }

    /** A type that is one outline, to which the key "walls" applies. */
    static ComponentType outline(String name, String description, Function<Fields, Outline> maker, Key... keys) {
        return ComponentType.shape(
                name, description, fields -> maker.apply(fields).withWalls(fields.walls()), keys);
    }

    static boolean isSmooth(Fields fields) {
        return fields.find("smooth").map(Value::flag).orElse(false) && !Simplify.isAsked(fields);
    }

    static Spectrum velocity(Fields fields) {
        if (fields.has("driver")) {
            fields.refuse("beside 'driver', which has its own", "velocity");
            return Driver.velocityOf(fields.get("driver").text());
        }
        return fields.find("velocity").map(TableFiles::velocity).orElse(Spectrum.constant(Complex.ONE));
    }

    private static Outline channel(Fields channel) {
        Expression formula = channel.get("width").formula(List.of("t"));
        LengthUnit unit = channel.scope().source().unit();
        DoubleUnaryOperator width = t -> unit.toMetres(formula.at(t));
        if (channel.oneOf("spline", "curve").equals("spline")) {
            return Channel.through(Profiles.read(channel.get("spline"), PointTable.Second.COORDINATE), width);
        }
        Fields curve = channel.get("curve").fields(Outlines.CURVE);
        return Channel.along(
                Outlines.position(curve),
                curve.get("from").number(),
                curve.get("to").number(),
                width);
    }

    private static Component plug(Fields plug) {
        return PhasePlug.builder()
                .diaphragm(plug.size("width"), plug.size("gap"))
                .slots(plug.get("slots").count(Limits.PARTS), plug.size("slot_width"), plug.size("length"))
                .throat(plug.size("throat_width"), plug.size("throat_length"))
                .velocity(velocity(plug))
                .walls(plug.walls())
                .build();
    }
}
