package org.finback.input.internal.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Spectrum;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.table.ColumnUnits;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;
import org.finback.input.internal.table.TableSource;
import org.finback.input.internal.table.Vocabulary;

/** An impedance or a velocity against frequency in SI units, with what it turned out to hold and the band in Hz that it covers. */
public record SpectrumTable(Spectrum spectrum, Quantity quantity, double lowest, double highest) {
    /** What a table holds. */
    public enum Quantity {
        IMPEDANCE("Pa·s/m"),
        ACOUSTIC_IMPEDANCE("Pa·s/m³"),
        VELOCITY("m/s");

        private final String unit;

        Quantity(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }
    }

    /**
     * What the device file expects of a table.
     *
     * @param quantity what it holds unless it says otherwise
     * @param characteristic ρc, for a table that is divided by it
     * @param terminal whose rows to take from a table of terminals; empty if it has one only
     */
    public record Request(Quantity quantity, double characteristic, String terminal) {}

    /** Reads frequency with real and imaginary part, with magnitude and phase, or with one real or complex value. */
    public static SpectrumTable read(TableSource source, Request request) {
        var columns = new TableColumns(source, Vocabulary.SPECTRA);
        var form = SpectrumForm.of(columns, source.file());
        var first = ValueUnit.of(columns, form.values().get(0), form.values(), request);
        Column last = form.values().get(form.values().size() - 1);
        ValueUnit second = form.polar() ? first : ValueUnit.of(columns, last, form.values(), request);
        if (first.quantity() != second.quantity()) {
            throw columns.table()
                    .headerPlace()
                    .error("the real and the imaginary part have units of different kinds", "Give both in one unit");
        }
        Column frequency = form.frequency();
        boolean angular = frequency.heading().has("omega", "angular");
        double hertz = scale(columns, frequency, ColumnUnits.HERTZ, angular ? "rad/s" : "hz");
        double radians = form.polar() ? scale(columns, last, ColumnUnits.RADIANS, "deg") : 0;
        form.take(
                columns,
                hertz == 1 ? "Hz" : hertz > 1 ? "kHz" : "rad/s",
                first.name(),
                form.polar() ? (radians == 1 ? "radians" : "degrees") : second.name());
        CsvTable table = columns.table();
        TreeMap<Double, Complex> values = new TreeMap<>();
        for (CsvTable.Row row : rows(columns, source, request.terminal())) {
            double at = table.number(row, frequency.index()) * hertz;
            Complex value = table.complex(row, last.index()).multiply(second.scale());
            if (form.values().size() == 2) {
                double a = table.number(row, form.values().get(0).index()) * first.scale();
                double b = table.number(row, last.index())
                        * (form.polar() ? radians : second.scale())
                        * (last.heading().isNegated() ? -1 : 1);
                value = !form.polar()
                        ? new Complex(a, b)
                        : a < 0 ? Complex.NaN : new Complex(a * Math.cos(b), a * Math.sin(b));
            }
            if (at < 0 || value.isNaN()) {
                throw row.place().error("a frequency or a magnitude is negative", "Give Hz, and no decibels");
            }
            Complex earlier = values.put(at + 0.0, value);
            if (earlier != null && earlier.subtract(value).abs() > 0) {
                throw row.place()
                        .error(Phrases.number(at) + " Hz is listed twice with different values", "Remove one row");
            }
        }
        columns.close(values.size() + " rows from " + Phrases.number(values.firstKey()) + " to "
                + Phrases.number(values.lastKey()) + " Hz");
        double[] frequencies =
                values.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        return new SpectrumTable(
                Spectrum.table(frequencies, new ArrayList<>(values.values())),
                first.quantity(),
                values.firstKey(),
                values.lastKey());
    }

    private static List<CsvTable.Row> rows(TableColumns columns, TableSource source, String terminal) {
        Optional<Column> column = columns.find(Meaning.TERMINAL);
        // A spreadsheet would run a name that begins with a sign, so terminals.csv has an apostrophe before it.
        Function<CsvTable.Row, String> name = row ->
                column.map(own -> row.cell(own.index()).replaceFirst("^'", "")).orElse("");
        List<String> names =
                columns.table().rows().stream().map(name).distinct().toList();
        if (terminal.isEmpty() && names.size() > 1) {
            throw columns.table()
                    .headerPlace()
                    .error(
                            "the table holds " + names.size() + " terminals",
                            "Choose one, as in {file: " + source.written() + ", terminal: " + names.get(0) + "}");
        }
        if (!terminal.isEmpty() && !names.contains(terminal)) {
            throw new InputException(
                    "the table has no terminal " + Words.quote(terminal),
                    Words.suggest(terminal, column.isPresent() ? names : List.of(), "Remove 'terminal'"));
        }
        column.ifPresent(own -> columns.take(own, "terminal", "", true));
        return columns.table().rows().stream()
                .filter(row -> terminal.isEmpty() || name.apply(row).equals(terminal))
                .toList();
    }

    private static double scale(TableColumns columns, Column column, Map<String, Double> units, String otherwise) {
        Double scale = units.get(column.unit().isEmpty() ? otherwise : column.unit());
        if (scale == null) {
            throw ValueUnit.misfit(columns, column, String.join(", ", new TreeMap<>(units).keySet()));
        }
        return scale;
    }
}
