package org.finback.input.internal.device;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.finback.core.Screen;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Reading.Built;
import org.finback.input.internal.value.Value;
import org.finback.subdomains.Component;
import org.jspecify.annotations.Nullable;

/** Reads the keys that a device and an assembly share: parts and the joints between them. */
final class Connections {
    static final Key SET = Key.optional("set", Type.namesTo(Type.NUMBER), "other values for parameters, here only");
    private static final Form PART = Form.of(
            "a part",
            Key.required("use", Type.TEXT, "the name of its component"),
            Key.optional("mirror", Type.FLAG, "whether y becomes −y in its own coordinates"),
            SET);
    static final Key PARAMETERS =
            Key.optional("parameters", Type.namesTo(Type.NUMBER), "named numbers; later ones may use earlier ones");
    static final Key COMPONENTS =
            Key.optional("components", Type.namesTo(Type.COMPONENT), "named shapes, each in its own coordinates");
    static final Key PARTS = Key.optional(
            "parts",
            Type.namesTo(Type.either(Type.TEXT, Type.of(PART))),
            "named uses of components; the first stays where it is drawn");
    static final Key CONNECT = Key.optional(
            "connect",
            Type.listOf(Type.either(Type.pairOf(Type.TEXT), Type.of(Screens.JOINT))),
            "joints, each [part.port, part.port], or a mapping with a screen");

    private Connections() {}

    static void parts(Fields owner, BiConsumer<String, Component> plain, BiConsumer<String, Component> mirrored) {
        if (owner.entries("parts").isEmpty()) {
            throw owner.find("parts")
                    .map(Value::node)
                    .orElse(owner.node())
                    .error("there are no parts", "List them under 'parts', as name: component");
        }
        owner.entries("parts").forEach((name, value) -> {
            if (value.node().isMapping()) {
                Fields part = value.fields(PART);
                boolean mirror = part.has("mirror") && part.get("mirror").flag();
                (mirror ? mirrored : plain).accept(name, use(part.get("use"), part.entries("set"), 1));
            } else {
                plain.accept(name, use(value, Map.of(), 1));
            }
        });
    }

    /** The component of this name, counted so many times towards the limit on parts. */
    static Component use(Value name, Map<String, Value> settings, int times) {
        Built built = name.scope().component(name.node(), settings);
        name.scope().reading().addParts(built.parts() * times, name.node());
        return built.component();
    }

    /** Takes a joint that has a screen. */
    @FunctionalInterface
    interface Screened {
        void connect(String first, String second, Screen screen);
    }

    /** Takes a joint of unequal ports. */
    @FunctionalInterface
    interface Stepped {
        void connect(String first, String second, @Nullable Screen screen);
    }

    /** Takes a joint in space whose second part is turned. */
    @FunctionalInterface
    interface Turned {
        void connect(String first, String second, double angle, @Nullable Screen screen);
    }

    static void joints(
            Fields owner, BiConsumer<String, String> open, Screened screened, Stepped stepped, Turned turned) {
        for (Value joint : owner.items("connect")) {
            Optional<Fields> fields =
                    joint.node().isMapping() ? Optional.of(joint.fields(Screens.JOINT)) : Optional.empty();
            List<Value> ports = fields.map(own -> own.get("join"))
                    .orElse(joint)
                    .pair("each joint as a pair [part.port, part.port]");
            String first = ports.get(0).text();
            String second = ports.get(1).text();
            Optional<Screen> screen = fields.flatMap(Screens::read);
            if (fields.filter(own -> own.has("turn")).isPresent()) {
                fields.get().refuse("beside 'turn'", "step");
                turned.connect(first, second, fields.get().get("turn").angle(), screen.orElse(null));
            } else if (fields.flatMap(own -> own.find("step")).map(Value::flag).orElse(false)) {
                stepped.connect(first, second, screen.orElse(null));
            } else {
                screen.ifPresentOrElse(own -> screened.connect(first, second, own), () -> open.accept(first, second));
            }
        }
    }
}
