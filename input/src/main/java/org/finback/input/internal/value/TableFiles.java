package org.finback.input.internal.value;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.finback.core.Spectrum;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.spectrum.SpectrumTable;
import org.finback.input.internal.table.TableSource;
import org.finback.input.internal.text.LengthUnit;

/** Values that may be written in the device file or kept in a table beside it. */
public final class TableFiles {
    public static final Form SPECTRUM_FILE = Form.of(
            "a table",
            Key.required("file", Type.TEXT, "a CSV file of frequency with re and im, or magnitude and phase"),
            Key.optional("columns", Type.listOf(Type.TEXT), "what its columns hold, as [frequency, magnitude, phase]"),
            Key.optional("terminal", Type.TEXT, "whose rows to take from a terminals.csv"));

    public static final Form POINT_FILE = Form.of(
            "a table",
            Key.required("file", Type.TEXT, "a CSV file with columns of lengths"),
            Key.optional("columns", Type.listOf(Type.TEXT), "what its columns hold, as [x, diameter]"),
            Key.optional(
                    "units",
                    Type.words(LengthUnit.class),
                    "its unit, if its header names none; by default the file's"));

    private TableFiles() {}

    static boolean namesFile(Value value) {
        return (value.node().isText()
                        && value.text().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt|dat|zma|frd)"))
                || value.node().find("file") != null;
    }

    /** A constant, or a table against frequency. */
    public static Spectrum velocity(Value value) {
        return namesFile(value)
                ? spectrum(value, SpectrumTable.Quantity.VELOCITY).spectrum()
                : Spectrum.constant(value.complex());
    }

    static SpectrumTable spectrum(Value value, SpectrumTable.Quantity quantity) {
        Reading reading = value.scope().reading();
        var request = new SpectrumTable.Request(
                quantity,
                reading.medium().density() * reading.medium().soundSpeed(),
                option(value, SPECTRUM_FILE, "terminal").map(Value::text).orElse(""));
        SpectrumTable table = imported(
                value, SPECTRUM_FILE, request, SpectrumTable.class, source -> SpectrumTable.read(source, request));
        reading.addRange(new TableRange(value.node().place(), table.lowest(), table.highest()));
        return table;
    }

    /** In a profile y is the width or the radius, as {@code second} says. */
    public static PointTable points(Value value, PointTable.Second second) {
        if (value.node().isList()) {
            var table = new PointTable();
            value.items().forEach(item -> table.add(item.point(), item.node().place()));
            return table;
        }
        LengthUnit ofFile = value.scope().source().unit();
        Optional<LengthUnit> stated = option(value, POINT_FILE, "units").map(Value::unit);
        return imported(
                value,
                POINT_FILE,
                List.of(stated, ofFile, second),
                PointTable.class,
                source -> PointTable.read(source, stated, ofFile, second));
    }

    private static Optional<Value> option(Value table, Form form, String key) {
        return table.node().isText() ? Optional.empty() : table.fields(form).find(key);
    }

    private static <T> T imported(
            Value value, Form form, Object request, Class<T> type, Function<TableSource, T> read) {
        Value name = value.node().isText() ? value : value.fields(form).get("file");
        Path file = name.path();
        List<String> columns = option(value, form, "columns").stream()
                .flatMap(list -> list.items().stream())
                .map(Value::text)
                .toList();
        Reading reading = value.scope().reading();
        return value.node()
                .within(() -> reading.imported(
                        List.of(file, columns, request),
                        type,
                        () -> read.apply(
                                new TableSource(reading.text(file), file.toString(), name.text(), columns, reading))));
    }
}
