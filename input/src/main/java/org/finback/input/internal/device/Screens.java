package org.finback.input.internal.device;

import java.util.Arrays;
import java.util.Optional;
import org.finback.core.Screen;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Impedances;
import org.finback.input.internal.value.Value;

/** Reads the screen of a joint. */
final class Screens {
    private static final Form PERFORATE = Form.of(
            "a perforate",
            Key.required("diameter", Type.NUMBER, "that of its holes"),
            Key.required("thickness", Type.NUMBER, "that of the plate"),
            Key.required("porosity", Type.NUMBER, "the share of its area that is open, from 0 to 1"),
            Key.optional("model", Type.words(Model.class), "maa, the default, for holes far apart; or interacting"));

    private static final Form BRANCH = Form.of("a side branch", Impedances.SPECIFIC, Impedances.ACOUSTIC);

    static final Form JOINT = Form.of(
            "a joint",
            Key.required("join", Type.pairOf(Type.TEXT), "its ports, as [part.port, part.port]"),
            Impedances.SPECIFIC,
            Impedances.ACOUSTIC,
            Key.optional(
                    "turn",
                    Type.NUMBER,
                    "at a solid's port, the degrees by which the second part is turned about the first port's normal"),
            Key.optional("branch", Type.of(BRANCH), "a side branch, such as a vent or a tone hole"),
            Key.optional(
                    "step", Type.FLAG, "whether the ports may differ in width; the rest of the wider is then a wall"),
            Key.optional("perforate", Type.of(PERFORATE), "a plate with round holes"));

    private static final String[] KINDS = {"impedance", "acoustic_impedance", "perforate", "branch"};

    private enum Model {
        MAA,
        INTERACTING
    }

    private Screens() {}

    static Optional<Screen> read(Fields joint) {
        if (Arrays.stream(KINDS).noneMatch(joint::has)) {
            return Optional.empty();
        }
        String kind = joint.oneOf(KINDS);
        Value value = joint.get(kind);
        return Optional.of(value.node().within(() -> switch (kind) {
            case "perforate" -> perforate(value.fields(PERFORATE));
            case "branch" ->
                Impedances.either(value.fields(BRANCH), Screen::impedance, Screen::acousticImpedance)
                        .asBranch();
            default -> Impedances.either(joint, Screen::impedance, Screen::acousticImpedance);
        }));
    }

    private static Screen perforate(Fields plate) {
        double diameter = plate.size("diameter");
        double thickness = plate.size("thickness");
        double porosity = plate.get("porosity").number();
        return plate.has("model") && plate.get("model").choice(Model.class) == Model.INTERACTING
                ? Screen.interactingPerforate(diameter, thickness, porosity)
                : Screen.perforate(diameter, thickness, porosity);
    }
}
