package org.finback.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Estimate;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.Device;
import org.finback.io.Results;
import org.finback.study.Design;
import org.finback.study.StudyResult;

/** What the command says on standard output. It is for people: programs read the files. */
final class Printout {
    private static final int MOST_ROWS = 12;

    private final PrintWriter out;

    Printout(PrintWriter out) {
        this.out = out;
    }

    /** A user's text with nothing that a terminal would obey. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    static String bytes(long bytes) {
        if (bytes >= 1L << 30) {
            return format("%.1f GiB", bytes / (double) (1L << 30));
        }
        return bytes >= 1L << 20
                ? format("%.1f MiB", bytes / (double) (1L << 20))
                : format("%.0f KiB", Math.ceil(bytes / 1024.0));
    }

    void estimate(Device device, Frequencies frequencies, Estimate estimate) {
        heading(device, estimate.parts().size(), frequencies);
        List<List<String>> rows = new ArrayList<>(List.of(List.of("part", "formulation", "unknowns")));
        for (PartSummary part : estimate.parts()) {
            rows.add(List.of(part.name(), part.formulation(), String.valueOf(part.unknowns())));
        }
        table(rows);
        out.println("The device is valid. Solving it needs about " + bytes(estimate.bytes()) + " of memory.");
    }

    void unmeshed(Device device, Frequencies frequencies) {
        heading(device, device.partCount(), frequencies);
        out.println(
                "The device is valid as drawn. It is large, so it was not meshed: --mesh counts its unknowns and memory, and looks for narrow gaps.");
    }

    void sweep(Sweep sweep, OptionalDouble observed, OptionalDouble modelError, Path folder) {
        heading(sweep.device(), sweep.parts().size(), sweep.frequencies());
        boolean single = sweep.frequencies().count() == 1;
        List<List<String>> rows = new ArrayList<>(
                List.of(single ? List.of("probe", "level", "phase") : List.of("probe", "lowest", "highest")));
        for (String probe : sweep.device().probes().keySet()) {
            rows.add(single ? reading(probe, sweep.pressure(0, probe)) : extremes(sweep, probe));
        }
        if (rows.size() > 1) {
            table(rows);
        }
        out.println(format(
                "Maps: %d built, %d from the cache, %d interpolated, in %.1f s.",
                sweep.maps().built(), sweep.maps().fromCache(), sweep.maps().interpolated(), sweep.seconds()));
        if (sweep.heldTolerance() > sweep.tolerance()) {
            out.println("The tolerance that held is " + Phrases.number(sweep.heldTolerance())
                    + ", the floor of thermoviscous walls.");
        }
        observed.stream()
                .filter(Double::isFinite)
                .forEach(error -> out.println(format(
                        "Observed error: %.1e, for a tolerance of %s.", error, Phrases.number(sweep.heldTolerance()))));
        modelError.stream()
                .filter(Double::isFinite)
                .forEach(error -> out.println(
                        format("Model error: %.2f dB, for lossy walls against thermoviscous ones.", error)));
        out.println("Results are in " + plain(folder.toString()));
    }

    void study(StudyResult result, Path folder) {
        List<Design> designs = result.designs();
        long failed =
                designs.stream().filter(design -> design.failure().isPresent()).count();
        out.println(format(
                "Designs: %d solved, %d taken from the journal, %d failed.",
                designs.size() - failed - result.resumed(), result.resumed(), failed));
        out.println(format(
                "Maps: %d built, %d from the cache, %d interpolated, in %.1f s.",
                result.maps().built(), result.maps().fromCache(), result.maps().interpolated(), result.seconds()));
        result.best().ifPresent(best -> {
            Design start = designs.get(0);
            List<List<String>> rows = new ArrayList<>(List.of(List.of("", "before", "after")));
            rows.add(List.of("objective", score(start), score(best)));
            best.parameters()
                    .forEach((name, value) -> rows.add(List.of(
                            name,
                            Phrases.number(
                                    Objects.requireNonNull(start.parameters().get(name))),
                            Phrases.number(value))));
            table(rows);
            out.println(
                    "The best design is " + plain(folder.resolve("best.yaml").toString()));
        });
        out.println("Results are in " + plain(folder.toString()));
    }

    private static String score(Design design) {
        return design.score().isPresent() ? Phrases.number(design.score().getAsDouble()) : "failed";
    }

    private static List<String> reading(String probe, Complex pressure) {
        return List.of(
                probe,
                format("%.2f dB", Results.level(pressure)),
                format("%.1f°", Math.toDegrees(pressure.getArgument())));
    }

    private static List<String> extremes(Sweep sweep, String probe) {
        List<Integer> solved = IntStream.range(0, sweep.frequencies().count())
                .filter(index -> !sweep.isSingular(index))
                .boxed()
                .toList();
        Comparator<Integer> bySize =
                Comparator.comparingDouble(index -> sweep.pressure(index, probe).abs());
        return List.of(
                probe,
                levelAt(sweep, Collections.min(solved, bySize), probe),
                levelAt(sweep, Collections.max(solved, bySize), probe));
    }

    private static String levelAt(Sweep sweep, int index, String probe) {
        return format(
                "%.2f dB at %s Hz",
                Results.level(sweep.pressure(index, probe)),
                Phrases.number(sweep.frequencies().get(index)));
    }

    private void heading(Device device, int parts, Frequencies frequencies) {
        if (!device.name().isEmpty()) {
            out.println(plain(device.name()));
        }
        DoubleSummaryStatistics band = Arrays.stream(frequencies.toArray()).summaryStatistics();
        String range = frequencies.count() == 1
                ? "at "
                : frequencies.count() + " frequencies from " + Phrases.number(band.getMin()) + " to ";
        out.println(parts + (parts == 1 ? " part, " : " parts, ")
                + (device.geometry() == Geometry.SPATIAL
                        ? "in three dimensions"
                        : device.geometry().name().toLowerCase(Locale.ROOT))
                + ", " + range + Phrases.number(band.getMax())
                + " Hz");
    }

    private void table(List<List<String>> rows) {
        List<List<String>> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS + 1));
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> shown.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        out.println();
        for (List<String> row : shown) {
            var line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append("  ")
                        .append(plain(row.get(column)))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 1));
            }
            out.println(line.toString().stripTrailing());
        }
        if (shown.size() < rows.size()) {
            out.println("  and " + (rows.size() - shown.size()) + " more");
        }
        out.println();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for this line alone.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
