package org.finback.input.internal.spectrum;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.table.ComplexCell;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;

/**
 * Which columns of a table hold the frequency and the value.
 *
 * @param values one column, or the real and the imaginary part, or if polar the magnitude and the phase
 */
record SpectrumForm(Column frequency, List<Column> values, boolean polar) {
    static SpectrumForm of(TableColumns columns, String file) {
        List<Column> all = columns.all().stream()
                .filter(column -> column.meaning() != Meaning.NOTE && column.meaning() != Meaning.TERMINAL)
                .toList();
        Column frequency = columns.find(Meaning.FREQUENCY)
                .or(() ->
                        all.stream().findFirst().filter(first -> all.size() <= 3 && first.meaning() == Meaning.UNKNOWN))
                .orElseThrow(() -> unclear(columns));
        Optional<Column> real = columns.find(Meaning.REAL);
        Optional<Column> imaginary = columns.find(Meaning.IMAGINARY);
        if (real.isPresent() && imaginary.isPresent()) {
            return new SpectrumForm(frequency, List.of(real.get(), imaginary.get()), false);
        }
        Optional<Column> phase = columns.find(Meaning.PHASE);
        List<Column> rest = all.stream()
                .filter(column -> !column.equals(frequency) && !phase.equals(Optional.of(column)))
                .toList();
        String ending = file.toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
        if (ending.equals("frd") && !columns.isTold()) {
            throw columns.table()
                    .headerPlace()
                    .error("an FRD file holds levels in dB", "Give a table of the impedance or the velocity itself");
        }
        if (phase.isEmpty() && rest.size() == 2 && rest.stream().noneMatch(Column::isNamed)) {
            return new SpectrumForm(frequency, rest, ending.equals("zma"));
        }
        Optional<Column> value = columns.find(Meaning.MAGNITUDE, Meaning.VALUE)
                .or(() -> real.filter(unused -> phase.isEmpty()))
                .or(() -> rest.stream()
                        .findFirst()
                        .filter(only -> rest.size() == 1 && only.meaning() == Meaning.UNKNOWN));
        Optional<Column> unfit =
                all.stream().filter(column -> column.meaning() == Meaning.UNFIT).findFirst();
        if (value.isEmpty() && unfit.isPresent()) {
            throw columns.table()
                    .headerPlace()
                    .error(
                            "the column " + Words.quote(unfit.get().heading().text())
                                    + " is neither an impedance nor a velocity",
                            "Give the quantity itself, with its real and imaginary part; if the heading is wrong, correct it with 'columns'");
        }
        if (value.isEmpty()
                || imaginary.isPresent()
                || (phase.isEmpty()
                        && rest.stream()
                                        .filter(column -> column.meaning() != Meaning.UNFIT)
                                        .count()
                                > 1
                        && !isComplex(columns, value.get()))) {
            throw unclear(columns);
        }
        return new SpectrumForm(
                frequency, Stream.concat(value.stream(), phase.stream()).toList(), phase.isPresent());
    }

    private static boolean isComplex(TableColumns columns, Column column) {
        return columns.table().rows().stream()
                .anyMatch(row -> ComplexCell.of(row.cell(column.index())).isPresent());
    }

    private static InputException unclear(TableColumns columns) {
        return columns.unclear(
                columns.all().size() == 2 ? List.of("frequency", "value") : List.of("frequency", "re", "im"));
    }

    /** Notes the use of the columns, with their units. A magnitude with no phase is a guess. */
    void take(TableColumns columns, String hertz, String first, String second) {
        Predicate<Column> sure = column -> column.understood() || !column.isNamed();
        columns.take(frequency, "frequency", hertz, sure.test(frequency));
        Column value = values.get(0);
        if (values.size() == 1) {
            columns.take(
                    value,
                    "value",
                    first,
                    sure.test(value) && (value.meaning() != Meaning.MAGNITUDE || columns.isTold()));
        } else {
            columns.take(value, polar ? "magnitude" : "re", first, sure.test(value));
            columns.take(values.get(1), polar ? "phase" : "im", second, sure.test(values.get(1)));
        }
    }
}
