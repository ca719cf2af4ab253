package org.finback.io.internal.device;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.io.internal.schema.Form;
import org.finback.io.internal.schema.Key;
import org.finback.io.internal.schema.Type;
import org.finback.io.internal.table.PointTable;
import org.finback.io.internal.table.SpectrumTable;
import org.finback.io.internal.text.LengthUnit;

/** Values that may be written in the device file or kept in a CSV file beside it. */
final class Tables {
    static final Form SPECTRUM_FILE = Form.of(
            "a table",
            Key.required("file", Type.TEXT, "a CSV file of frequency with re and im, or magnitude and phase"));
    static final Form POINT_FILE = Form.of(
            "a table",
            Key.required("file", Type.TEXT, "a CSV file with two columns of lengths"),
            Key.optional(
                    "units",
                    Type.words(LengthUnit.class),
                    "its unit, if its header names none; by default the file's"));

    private Tables() {}

    private record Points(List<Point> list) {}

    static boolean namesFile(Value value) {
        return (value.node().isText() && value.text().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|txt)"))
                || value.node().find("file") != null;
    }

    /** A constant, or a table against frequency. */
    static Spectrum spectrum(Value value, SpectrumTable.Quantity quantity) {
        if (!namesFile(value)) {
            return Spectrum.constant(value.complex());
        }
        Path file = (value.node().isText() ? value : value.fields(SPECTRUM_FILE).get("file")).path();
        Reading reading = value.scope().reading();
        SpectrumTable table = value.node()
                .within(() -> reading.imported(
                        List.of(file, quantity),
                        SpectrumTable.class,
                        () -> SpectrumTable.read(reading.text(file), file.toString(), quantity)));
        reading.addBand(new Contents.Band(value.node().place(), table.lowest(), table.highest()));
        return table.spectrum();
    }

    /** Points in metres, none twice in a row. In a profile y is the width or the radius, as {@code second} says. */
    static List<Point> points(Value value, PointTable.Second second) {
        if (value.node().isList()) {
            List<Point> points = new ArrayList<>();
            for (Value item : value.items()) {
                Point point = item.point();
                if (points.isEmpty() || points.get(points.size() - 1).distance(point) > 0) {
                    points.add(point);
                }
            }
            return points;
        }
        LengthUnit ofFile = value.scope().source().unit();
        boolean named = value.node().isText();
        Path file = (named ? value : value.fields(POINT_FILE).get("file")).path();
        LengthUnit unit = named
                ? ofFile
                : value.fields(POINT_FILE).find("units").map(Value::unit).orElse(ofFile);
        Reading reading = value.scope().reading();
        return value.node()
                .within(() -> reading.imported(
                        List.of(file, unit, second),
                        Points.class,
                        () -> new Points(PointTable.read(reading.text(file), file.toString(), unit, second))))
                .list();
    }
}
