package org.finback.io.internal.device;

import java.util.Arrays;
import java.util.Optional;
import org.finback.core.Screen;
import org.finback.io.internal.schema.Form;
import org.finback.io.internal.schema.Key;
import org.finback.io.internal.schema.Type;
import org.finback.io.internal.table.SpectrumTable;

/** Reads the screen of a joint. */
final class Screens {
    private static final Form PERFORATE = Form.of(
            "a perforate",
            Key.required("diameter", Type.NUMBER, "that of its holes"),
            Key.required("thickness", Type.NUMBER, "that of the plate"),
            Key.required("porosity", Type.NUMBER, "the share of its area that is open, from 0 to 1"));

    static final Form JOINT = Form.of(
            "a joint",
            Key.required("join", Type.pairOf(Type.TEXT), "its ports, as [part.port, part.port]"),
            Key.optional("impedance", Type.SPECTRUM, "a screen's specific impedance, in Pa·s/m"),
            Key.optional("acoustic_impedance", Type.SPECTRUM, "a screen's pressure over volume flow, in Pa·s/m³"),
            Key.optional("perforate", Type.of(PERFORATE), "a plate with round holes"));

    private static final String[] KINDS = {"impedance", "acoustic_impedance", "perforate"};

    private Screens() {}

    static Optional<Screen> read(Fields joint) {
        if (Arrays.stream(KINDS).noneMatch(joint::has)) {
            return Optional.empty();
        }
        String kind = joint.oneOf(KINDS);
        Value value = joint.get(kind);
        return Optional.of(value.node().within(() -> switch (kind) {
            case "impedance" -> Screen.impedance(Tables.spectrum(value, SpectrumTable.Quantity.IMPEDANCE));
            case "acoustic_impedance" ->
                Screen.acousticImpedance(Tables.spectrum(value, SpectrumTable.Quantity.ACOUSTIC_IMPEDANCE));
            default -> perforate(value.fields(PERFORATE));
        }));
    }

    private static Screen perforate(Fields plate) {
        return Screen.perforate(
                plate.size("diameter"),
                plate.size("thickness"),
                plate.get("porosity").number());
    }
}
