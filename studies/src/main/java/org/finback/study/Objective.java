package org.finback.study;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.coupling.Device;
import org.finback.input.internal.spectrum.LevelTable;
import org.finback.input.internal.text.TextFile;
import org.finback.output.internal.plot.Decibels;
import org.finback.study.internal.Trial;
import org.jspecify.annotations.Nullable;

/** What a search makes small. It is taken over the solved frequencies within its band, each with the same weight. */
public final class Objective {
    private final Kind kind;
    private final String name;
    private final @Nullable LevelTable target;
    private final double low;
    private final double high;

    private enum Kind {
        RIPPLE,
        TARGET,
        REFLECTION
    }

    private Objective(Kind kind, String name, @Nullable LevelTable target, double low, double high) {
        this.kind = kind;
        this.name = Words.name(name);
        this.target = target;
        this.low = low;
        this.high = high;
    }

    /** Returns a probe's highest level less its lowest, in dB. */
    public static Objective ripple(String probe) {
        return new Objective(Kind.RIPPLE, probe, null, 0, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the root mean square of a probe's level less a target, in dB. The CSV file has columns of frequency and of
     * sound pressure level, and is joined by straight lines on a logarithmic frequency axis. The band is the file's, unless
     * another is set.
     */
    public static Objective target(String probe, Path curve) {
        // Numbers read the same in every code page, so a guess at one needs no warning.
        LevelTable table = LevelTable.read(TextFile.read(curve, warning -> {}), curve.toString());
        double[] frequencies = table.frequencies();
        return new Objective(Kind.TARGET, probe, table, frequencies[0], frequencies[frequencies.length - 1]);
    }

    /** Returns the mean share of a plane wave's power that comes back out of a terminal. */
    public static Objective reflection(String terminal) {
        return new Objective(Kind.REFLECTION, terminal, null, 0, Double.POSITIVE_INFINITY);
    }

    /** Returns this objective over a band, in Hz, with both ends in it. */
    public Objective over(double lowest, double highest) {
        if (!(lowest >= 0 && lowest <= highest)) {
            throw new InputException(
                    "the band runs from " + Phrases.number(lowest) + " to " + Phrases.number(highest) + " Hz",
                    "Give the lower frequency first, and none that is negative");
        }
        return new Objective(kind, name, target, lowest, highest);
    }

    /** Returns what it measures, in words. */
    @Override
    public String toString() {
        String what =
                switch (kind) {
                    case RIPPLE -> "ripple of the level at " + name + " (dB)";
                    case TARGET -> "RMS distance of the level at " + name + " from the target (dB)";
                    case REFLECTION -> "mean share of power reflected at " + name;
                };
        return Double.isFinite(high) ? what + ", " + Phrases.number(low) + " to " + Phrases.number(high) + " Hz" : what;
    }

    /** Refuses a device or frequencies for which it means nothing. */
    void check(Device device, double[] frequencies) {
        column(device);
        int[] indices = within(frequencies);
        if (indices.length < (kind == Kind.RIPPLE ? 2 : 1)) {
            throw new InputException(
                    "the objective's band holds " + indices.length + " of the frequencies, which is too few",
                    "Widen the band, or solve at more frequencies");
        }
        for (int index : indices) {
            if (target != null && Double.isNaN(target.at(frequencies[index]))) {
                throw new InputException(
                        "the target curve does not reach " + Phrases.number(frequencies[index]) + " Hz",
                        "Extend the curve or narrow the band");
            }
        }
    }

    double of(Device device, Trial trial) {
        int column = column(device);
        IntStream indices = Arrays.stream(within(trial.frequencies()));
        IntToDoubleFunction level = index -> Decibels.level(trial.pressure(index, column));
        return switch (kind) {
            case RIPPLE -> {
                DoubleSummaryStatistics levels = indices.mapToDouble(level).summaryStatistics();
                yield levels.getMax() - levels.getMin();
            }
            case TARGET -> {
                LevelTable curve = Objects.requireNonNull(target);
                yield Math.sqrt(
                        indices.mapToDouble(index -> level.applyAsDouble(index) - curve.at(trial.frequencies()[index]))
                                .map(miss -> miss * miss)
                                .average()
                                .orElse(Double.NaN));
            }
            case REFLECTION ->
                indices.mapToDouble(index -> trial.reflection(index, column))
                        .average()
                        .orElse(Double.NaN);
        };
    }

    boolean isAtProbe(String probe) {
        return kind != Kind.REFLECTION && name.equals(probe);
    }

    boolean isAtTerminal(String terminal) {
        return kind == Kind.REFLECTION && name.equals(terminal);
    }

    Optional<LevelTable> curve() {
        return Optional.ofNullable(target);
    }

    private int[] within(double[] frequencies) {
        return IntStream.range(0, frequencies.length)
                .filter(index -> frequencies[index] >= low * (1 - 1e-12) && frequencies[index] <= high * (1 + 1e-12))
                .toArray();
    }

    private int column(Device device) {
        return kind == Kind.REFLECTION
                ? find("terminal", name, device.terminals())
                : find("probe", name, List.copyOf(device.probes().keySet()));
    }

    static int find(String what, String name, List<String> known) {
        int index = known.indexOf(name);
        if (index < 0) {
            throw new InputException(
                    "there is no " + what + " " + Words.quote(name),
                    Words.suggest(name, known, "Define it under '" + what + "s' in the device file"));
        }
        return index;
    }
}
