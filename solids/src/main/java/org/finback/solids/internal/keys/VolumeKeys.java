package org.finback.solids.internal.keys;

import java.util.List;
import java.util.Map;
import org.finback.core.Point3;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Value;
import org.finback.solids.LoftSection;
import org.finback.solids.Volume;
import org.finback.subdomains.Component;

/** Reads the shape of a solid. */
final class VolumeKeys {
    /** A shape within a shape. Its keys are the same, and the reader checks them. */
    private static final Type INNER = Type.of("type", "object");

    private static final Key FROM = Key.required("from", Type.POINT_IN_SPACE, "one corner, or one end of the axis");
    private static final Key TO = Key.required("to", Type.POINT_IN_SPACE, "the other");
    private static final Key RADIUS = Key.required("radius", Type.NUMBER, "its radius");
    private static final Key COMPONENT =
            Key.required("component", Type.TEXT, "the name of a component that is drawn in a plane");
    private static final Form BOX = Form.of("a box", FROM, TO);
    private static final Form CYLINDER = Form.of("a cylinder", FROM, TO, RADIUS);
    private static final Form CONE =
            Form.of("a cone", FROM, TO, Key.required("radii", Type.POINT, "those at its two ends"));
    private static final Form SPHERE =
            Form.of("a sphere", Key.required("center", Type.POINT_IN_SPACE, "its centre"), RADIUS);
    private static final Form REVOLVE = Form.of("a revolved shape", COMPONENT);
    private static final Form EXTRUDE = Form.of(
            "an extruded shape",
            COMPONENT,
            Key.required("depth", Type.NUMBER, "its size along z, half on either side of 0"));
    private static final Form AROUND = Form.of(
            "copies round the axis",
            Key.required("count", Type.NUMBER, "their number"),
            Key.required("shape", INNER, "the first"));
    private static final Form SECTION = Form.of(
            "a section of a loft",
            Key.required("x", Type.NUMBER, "its place along the axis"),
            Key.optional("radius", Type.NUMBER, "that of a circle"),
            Key.optional("width", Type.NUMBER, "that of a rectangle, along y"),
            Key.optional("height", Type.NUMBER, "that of a rectangle, along z"),
            Key.optional("corner_radius", Type.NUMBER, "that of a rectangle's corners; 0 by default"),
            Key.optional("points", Type.listOf(Type.POINT), "the corners [y, z] of a polygon"));
    private static final Form LOFT = Form.of(
            "a loft",
            Key.required("sections", Type.listOf(Type.of(SECTION)), "by rising x"),
            Key.optional("smooth", Type.FLAG, "whether it curves through them"));

    static final Form SHAPE = Form.of(
            "a shape",
            Key.optional("box", Type.of(BOX), "an upright box"),
            Key.optional("cylinder", Type.of(CYLINDER), "a cylinder"),
            Key.optional("cone", Type.of(CONE), "a cone"),
            Key.optional("sphere", Type.of(SPHERE), "a sphere"),
            Key.optional("revolve", Type.either(Type.TEXT, Type.of(REVOLVE)), "a component, turned about the x axis"),
            Key.optional("extrude", Type.of(EXTRUDE), "a planar component with a depth"),
            Key.optional("loft", Type.either(Type.listOf(Type.of(SECTION)), Type.of(LOFT)), "sections along x"),
            Key.optional("union", Type.listOf(INNER), "all that lies in any of these shapes"),
            Key.optional("intersection", Type.listOf(INNER), "what lies in all of these shapes"),
            Key.optional("difference", Type.listOf(INNER), "the first of these shapes less the others"),
            Key.optional("around", Type.of(AROUND), "copies of a shape, evenly turned about the x axis"),
            Key.optional("file", Type.TEXT, "a STEP file"));

    /** The bytes of a STEP file or a mesh. */
    static final int MOST_BYTES = 64 << 20;

    private VolumeKeys() {}

    static Volume read(Value shape) {
        Fields fields = shape.fields(SHAPE);
        String kind = fields.oneOf(SHAPE.keys().stream().map(Key::name).toArray(String[]::new));
        Value value = fields.get(kind);
        return value.node().within(() -> switch (kind) {
            case "box" -> Volume.box(point(value, BOX, "from"), point(value, BOX, "to"));
            case "cylinder" ->
                Volume.cylinder(
                        point(value, CYLINDER, "from"),
                        point(value, CYLINDER, "to"),
                        value.fields(CYLINDER).size("radius"));
            case "cone" -> {
                List<Value> radii = value.fields(CONE).get("radii").pair("two radii");
                yield Volume.cone(
                        point(value, CONE, "from"),
                        point(value, CONE, "to"),
                        radii.get(0).length(),
                        radii.get(1).length());
            }
            case "sphere" ->
                Volume.sphere(
                        point(value, SPHERE, "center"), value.fields(SPHERE).size("radius"));
            case "revolve" ->
                Volume.revolve(component(
                        value.node().isMapping() ? value.fields(REVOLVE).get("component") : value));
            case "extrude" ->
                Volume.extrude(
                        component(value.fields(EXTRUDE).get("component")),
                        value.fields(EXTRUDE).size("depth"));
            case "loft" ->
                value.node().isMapping()
                        ? Volume.loft(
                                sections(value.fields(LOFT).get("sections")),
                                value.fields(LOFT)
                                        .find("smooth")
                                        .filter(Value::flag)
                                        .isPresent())
                        : Volume.loft(sections(value), false);
            case "union" -> Volume.union(all(value));
            case "intersection" -> Volume.intersection(all(value));
            case "difference" -> Volume.difference(all(value));
            case "around" ->
                read(value.fields(AROUND).get("shape"))
                        .around(value.fields(AROUND).get("count").count(1000));
            default -> Volume.step(value.scope().reading().bytes(value.path(), MOST_BYTES));
        });
    }

    private static Point3 point(Value value, Form form, String key) {
        return value.fields(form).get(key).pointInSpace();
    }

    private static List<Volume> all(Value list) {
        return list.items().stream().map(VolumeKeys::read).toList();
    }

    private static Component component(Value name) {
        return name.scope().component(name.node(), Map.of()).component();
    }

    private static List<LoftSection> sections(Value list) {
        return list.items().stream()
                .map(item -> item.node().within(() -> section(item.fields(SECTION))))
                .toList();
    }

    private static LoftSection section(Fields section) {
        double x = section.get("x").length();
        String kind = section.oneOf("radius", "width", "points");
        if (kind.equals("width")) {
            return LoftSection.rectangle(
                    x,
                    section.size("width"),
                    section.size("height"),
                    section.find("corner_radius").map(Value::length).orElse(0.0));
        }
        section.refuse("without 'width'", "height", "corner_radius");
        return kind.equals("radius")
                ? LoftSection.circle(x, section.size("radius"))
                : LoftSection.polygon(
                        x, section.items("points").stream().map(Value::point).toList());
    }
}
