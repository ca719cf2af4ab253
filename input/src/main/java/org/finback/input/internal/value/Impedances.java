package org.finback.input.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Circuit;
import org.finback.core.Spectrum;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.spectrum.SpectrumTable;
import org.finback.input.internal.spectrum.SpectrumTable.Quantity;

/** Reads an impedance: a constant, a table, a formula in the frequency, or a circuit of those. */
public final class Impedances {
    private static final List<String> VARIABLES = List.of("f", "omega");

    public static final Form CIRCUIT = Form.of(
            "a circuit",
            Key.optional("resistance", Type.NUMBER, "in Pa·s/m, or Pa·s/m³ if acoustic"),
            Key.optional("mass", Type.NUMBER, "in kg/m², or kg/m⁴ if acoustic"),
            Key.optional("compliance", Type.NUMBER, "in m/Pa, or m³/Pa if acoustic"),
            Key.optional("series", Type.listOf(Type.IMPEDANCE), "impedances with one flow"),
            Key.optional("parallel", Type.listOf(Type.IMPEDANCE), "impedances with one pressure"));

    public static final Key SPECIFIC = Key.optional("impedance", Type.IMPEDANCE, "the specific impedance, in Pa·s/m");
    public static final Key ACOUSTIC =
            Key.optional("acoustic_impedance", Type.IMPEDANCE, "pressure over volume flow, in Pa·s/m³");

    private Impedances() {}

    /** Whichever of the two keys a mapping has, through the function for its kind. A table that states its kind is of that kind. */
    public static <T> T either(Fields fields, Function<Spectrum, T> specific, Function<Spectrum, T> acoustic) {
        String key = fields.oneOf(SPECIFIC.name(), ACOUSTIC.name());
        Value value = fields.get(key);
        Quantity asked = key.equals(SPECIFIC.name()) ? Quantity.IMPEDANCE : Quantity.ACOUSTIC_IMPEDANCE;
        return value.node().within(() -> {
            if (!TableFiles.namesFile(value)) {
                return (asked == Quantity.IMPEDANCE ? specific : acoustic).apply(read(value, asked));
            }
            SpectrumTable table = TableFiles.spectrum(value, asked);
            return (table.quantity() == Quantity.IMPEDANCE ? specific : acoustic).apply(table.spectrum());
        });
    }

    private static Spectrum read(Value value, Quantity quantity) {
        if (value.node().isMapping()
                && value.entries().keySet().stream().map(Words::keyword).anyMatch(CIRCUIT::has)) {
            return value.node().within(() -> circuit(value.fields(CIRCUIT), quantity));
        }
        if (!TableFiles.namesFile(value)) {
            return formula(value);
        }
        SpectrumTable table = TableFiles.spectrum(value, quantity);
        if (table.quantity() != quantity) {
            throw value.node()
                    .error(
                            "the table is in " + table.quantity().unit() + ", and its circuit in " + quantity.unit(),
                            "Put the circuit under '" + (quantity == Quantity.IMPEDANCE ? ACOUSTIC : SPECIFIC).name()
                                    + "', with its other elements in the table's unit");
        }
        return table.spectrum();
    }

    /** All that one mapping holds lies in series. */
    private static Spectrum circuit(Fields circuit, Quantity quantity) {
        List<Spectrum> elements = new ArrayList<>();
        circuit.find("resistance").ifPresent(value -> elements.add(Circuit.resistance(value.number())));
        circuit.find("mass").ifPresent(value -> elements.add(Circuit.mass(value.number())));
        circuit.find("compliance").ifPresent(value -> elements.add(Circuit.compliance(value.number())));
        Function<Value, List<Spectrum>> items =
                list -> list.items().stream().map(item -> read(item, quantity)).toList();
        circuit.find("series").ifPresent(list -> elements.add(Circuit.series(items.apply(list))));
        circuit.find("parallel").ifPresent(list -> elements.add(Circuit.parallel(items.apply(list))));
        return Circuit.series(elements);
    }

    /** A parameter of the file hides a variable of its name, as it did before there were formulas. */
    private static Spectrum formula(Value value) {
        List<String> variables = VARIABLES.stream()
                .filter(name -> !value.scope().parameters().containsKey(name))
                .toList();
        List<Optional<Value>> written = value.node().isMapping()
                ? Stream.of("re", "im").map(value.fields(Value.COMPLEX)::find).toList()
                : List.of(Optional.of(value).filter(text -> text.node().isText()), Optional.empty());
        List<Expression> parts = written.stream()
                .map(part -> part.map(text -> text.formula(variables))
                        .orElseGet(() -> Expression.parse("0", Map.of(), variables)))
                .toList();
        if (parts.stream().allMatch(part -> part.variables().isEmpty())) {
            return Spectrum.constant(value.complex());
        }
        return Spectrum.formula(
                parts.stream()
                        .map(part -> part.text() + part.parameters())
                        .toList()
                        .toString(),
                frequency -> {
                    double[] values = variables.stream()
                            .mapToDouble(name -> name.equals("f") ? frequency : 2 * Math.PI * frequency)
                            .toArray();
                    return new Complex(parts.get(0).at(values), parts.get(1).at(values));
                });
    }
}
