package org.finback.input.internal.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.finback.core.internal.text.Phrases;
import org.finback.input.internal.table.ColumnUnits;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.Heading;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.Vocabulary;

/** Levels in dB at rising frequencies in Hz. */
public record LevelTable(double[] frequencies, double[] levels) {
    /** Reads the columns headed as a frequency and as a level, or else the first two. */
    public static LevelTable read(String text, String file) {
        var table = new CsvTable(text, file);
        List<Heading> headings = table.headings();
        int frequency = IntStream.range(0, headings.size())
                .filter(column -> Vocabulary.SPECTRA.meaning(headings.get(column)) == Meaning.FREQUENCY)
                .findFirst()
                .orElse(0);
        int level = IntStream.range(0, headings.size())
                .filter(column -> column != frequency
                        && (headings.get(column).unit().startsWith("db")
                                || headings.get(column).has("spl", "level", "target")))
                .findFirst()
                .orElseGet(() -> byPlace(headings, frequency));
        if (level < 0) {
            throw table.headerPlace()
                    .error("no column holds levels in dB", "Head two of them 'frequency_hz' and 'spl_db'");
        }
        double hertz = ColumnUnits.HERTZ.getOrDefault(headings.get(frequency).unit(), 1.0);
        TreeMap<Double, Double> levels = new TreeMap<>();
        for (CsvTable.Row row : table.rows()) {
            double at = table.number(row, frequency) * hertz;
            if (!(at > 0) || levels.put(at, table.number(row, level)) != null) {
                throw row.place()
                        .error(
                                Phrases.number(at) + " Hz is listed twice or is not positive",
                                "Give one curve, with each frequency once");
            }
        }
        return new LevelTable(
                levels.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                levels.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Straight between the rows on a logarithmic frequency axis, and NaN beyond them. */
    public double at(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency);
        int above = -found - 1;
        if (found >= 0) {
            return levels[found];
        }
        if (above == 0 || above == frequencies.length) {
            int end = Math.max(0, above - 1);
            return Math.abs(frequency / frequencies[end] - 1) < 1e-12 ? levels[end] : Double.NaN;
        }
        double share =
                Math.log(frequency / frequencies[above - 1]) / Math.log(frequencies[above] / frequencies[above - 1]);
        return levels[above - 1] + share * (levels[above] - levels[above - 1]);
    }

    /** The column beside the frequency where no heading names a level, or −1. */
    private static int byPlace(List<Heading> headings, int frequency) {
        if (frequency == 0 && headings.get(1).text().isEmpty()) {
            return 1;
        }
        return headings.size() == 2 && !headings.get(1 - frequency).unit().equals("pa") ? 1 - frequency : -1;
    }
}
