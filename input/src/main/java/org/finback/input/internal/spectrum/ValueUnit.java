package org.finback.input.internal.spectrum;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.spectrum.SpectrumTable.Quantity;
import org.finback.input.internal.table.ColumnUnits;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;

/** What kind of impedance or velocity a column holds, and the factor that makes it SI. */
record ValueUnit(Quantity quantity, double scale, String name) {
    /** A column that names no unit has that of its fellow. */
    static ValueUnit of(TableColumns columns, Column column, List<Column> values, SpectrumTable.Request request) {
        Column named = Stream.concat(Stream.of(column), values.stream())
                .filter(one -> !one.unit().isEmpty() && one.meaning() != Meaning.PHASE)
                .findFirst()
                .orElse(column);
        String unit = named.unit();
        Quantity asked = request.quantity();
        if (asked == Quantity.VELOCITY
                ? column.heading().has("impedance", "z", "resistance")
                        && !column.heading().isVelocity()
                : column.heading().has("velocity")) {
            throw columns.table()
                    .headerPlace()
                    .error(
                            "the column " + Words.quote(column.heading().text()) + " is not "
                                    + (asked == Quantity.VELOCITY ? "a velocity" : "an impedance"),
                            "Name another table, or correct the heading with 'columns'");
        }
        if (asked == Quantity.VELOCITY) {
            Double scale = unit.isEmpty() ? Double.valueOf(1) : ColumnUnits.SPEEDS.get(unit);
            if (scale == null) {
                throw misfit(columns, named, "m/s, cm/s, mm/s, um/s");
            }
            return scaled(asked, scale);
        }
        if (unit.equals(ColumnUnits.NORMALIZED)) {
            return new ValueUnit(
                    Quantity.IMPEDANCE,
                    request.characteristic(),
                    "ρc = " + Phrases.number(request.characteristic()) + " Pa·s/m");
        }
        if (unit.isEmpty() || ColumnUnits.isOhms(unit)) {
            return scaled(unstated(columns, named, asked), 1);
        }
        OptionalDouble specific = ColumnUnits.specific(unit);
        return specific.isPresent()
                ? scaled(Quantity.IMPEDANCE, specific.getAsDouble())
                : scaled(
                        Quantity.ACOUSTIC_IMPEDANCE,
                        ColumnUnits.acoustic(unit)
                                .orElseThrow(
                                        () -> misfit(columns, named, "Pa s/m, rayl, Pa s/m^3, cgs ohm, normalized")));
    }

    private static Quantity unstated(TableColumns columns, Column column, Quantity asked) {
        if (columns.table().headings().stream()
                .anyMatch(heading -> heading.text().equals("reference_impedance"))) {
            return Quantity.ACOUSTIC_IMPEDANCE;
        }
        if (column.heading().has("specific", "surface")) {
            return Quantity.IMPEDANCE;
        }
        // Many say "acoustic impedance" of either kind.
        if (!column.unit().isEmpty()
                || (asked == Quantity.IMPEDANCE && column.heading().has("acoustic", "acoustical"))) {
            columns.warn("the heading " + Words.quote(column.heading().text())
                    + " does not settle the unit, which was taken for " + asked.unit()
                    + ". Add (Pa s/m) or (Pa s/m^3) to it, or to its name under 'columns'.");
        }
        return asked;
    }

    private static ValueUnit scaled(Quantity quantity, double scale) {
        return new ValueUnit(quantity, scale, (scale == 1 ? "" : Phrases.number(scale) + " ") + quantity.unit());
    }

    static InputException misfit(TableColumns columns, Column column, String units) {
        return columns.table()
                .headerPlace()
                .error(
                        "the column " + Words.quote(column.heading().text()) + " has a unit that does not fit",
                        "Convert it to one of: " + units);
    }
}
