package org.finback.io.internal.table;

import java.util.ArrayList;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Spectrum;
import org.finback.io.internal.table.Heading.Meaning;
import org.finback.io.internal.text.Words;

/** An impedance or a velocity against frequency, with the band in Hz that it covers. */
public record SpectrumTable(Spectrum spectrum, double lowest, double highest) {
    private static final Map<String, Double> HERTZ = Map.of("hz", 1.0, "khz", 1e3);
    private static final Map<String, Double> RADIANS =
            Map.of("deg", Math.PI / 180, "degrees", Math.PI / 180, "°", Math.PI / 180, "rad", 1.0, "radians", 1.0);

    /** What a table holds, which decides the units that its header may name. */
    public enum Quantity {
        IMPEDANCE,
        ACOUSTIC_IMPEDANCE,
        VELOCITY;

        private Map<String, Double> units() {
            return switch (this) {
                case VELOCITY -> Map.of("m/s", 1.0, "cm/s", 1e-2, "mm/s", 1e-3, "um/s", 1e-6, "μm/s", 1e-6);
                case IMPEDANCE -> Map.of("pas/m", 1.0, "kpas/m", 1e3, "ns/m3", 1.0, "rayl", 1.0, "rayls", 1.0);
                case ACOUSTIC_IMPEDANCE -> Map.of("pas/m3", 1.0, "kpas/m3", 1e3, "ns/m5", 1.0);
            };
        }
    }

    /** Reads frequency with real and imaginary part, with magnitude and phase, or with one real value. */
    public static SpectrumTable read(String text, String file, Quantity quantity) {
        var table = new CsvTable(text, file);
        int count = table.headings().size();
        int frequency = table.column(Meaning.FREQUENCY);
        int first = table.column(Meaning.REAL);
        int second = table.column(Meaning.IMAGINARY);
        boolean polar = (first < 0 || second < 0) && table.column(Meaning.PHASE) >= 0;
        frequency = frequency < 0 && count <= 3 && !table.headings().get(0).isKnown() ? 0 : frequency;
        if (polar) {
            second = table.column(Meaning.PHASE);
            first = count == 3 ? 3 - frequency - second : table.column(Meaning.MAGNITUDE);
        } else if (count == 2 && second < 0) {
            first = 1 - frequency;
        } else if (count == 3 && !table.hasHeader()) {
            first = 1;
            second = 2;
        }
        if (frequency < 0 || first < 0 || (second < 0 && count > 2)) {
            throw table.headerPlace()
                    .error(
                            "it is unclear what the table's " + count + " columns hold",
                            "Head them 'frequency, re, im' or 'frequency, magnitude, phase'; with decimal commas,"
                                    + " separate by semicolons");
        }
        double hertz = scale(table, frequency, HERTZ, 1);
        double firstScale = scale(table, first, quantity.units(), 1);
        double secondScale = second < 0
                ? 0
                : polar
                        ? scale(table, second, RADIANS, Math.PI / 180)
                        : scale(table, second, quantity.units(), firstScale);
        TreeMap<Double, Complex> values = new TreeMap<>();
        for (CsvTable.Row row : table.rows()) {
            double at = table.number(row, frequency) * hertz;
            double a = table.number(row, first) * firstScale;
            double b = second < 0 ? 0 : table.number(row, second) * secondScale;
            if (at < 0 || (polar && a < 0)) {
                throw row.place().error("a frequency or a magnitude is negative", "Give Hz, and no decibels");
            }
            Complex value = polar ? new Complex(a * Math.cos(b), a * Math.sin(b)) : new Complex(a, b);
            Complex earlier = values.put(at + 0.0, value);
            if (earlier != null && earlier.subtract(value).abs() > 0) {
                throw row.place()
                        .error(Words.number(at) + " Hz is listed twice with different values", "Remove one row");
            }
        }
        double[] frequencies =
                values.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        return new SpectrumTable(
                Spectrum.table(frequencies, new ArrayList<>(values.values())), values.firstKey(), values.lastKey());
    }

    private static double scale(CsvTable table, int column, Map<String, Double> units, double otherwise) {
        String unit = table.headings().get(column).unit();
        Double scale = unit.isEmpty() ? Double.valueOf(otherwise) : units.get(unit.replaceAll("[_*.^]", ""));
        if (scale == null) {
            throw table.headerPlace()
                    .error(
                            "the column "
                                    + Words.quote(table.headings().get(column).text())
                                    + " has a unit that does not fit",
                            "Convert it to one of: " + String.join(", ", new TreeMap<>(units).keySet()));
        }
        return scale;
    }
}
