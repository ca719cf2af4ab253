package org.finback.output.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.FittedResonances;
import org.finback.PartSummary;
import org.finback.PowerBalance;
import org.finback.Solution;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.Wall;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.scene.CrossSection;
import org.finback.output.internal.scene.FieldGrid;
import org.finback.output.internal.scene.Scene;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A sweep in order of rising frequency, with what takes a whole field worked out at some of its frequencies. */
public final class Run {
    private static final int MOST_SAMPLES = 48;

    /** The samples of a large device are fewer: their number times its unknowns stays within this. */
    private static final int SAMPLED_UNKNOWNS = 600_000;

    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final Sweep sweep;
    private final int[] order;
    private final double[] frequencies;
    private final Lazy<List<Scene>> scenes;
    private final Lazy<VolumeCells> volume;
    private final Optional<CrossSection> crossSection;
    private final List<Sample> samples = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final Choices choices;
    private final Lazy<Optional<FittedResonances>> resonances = new Lazy<>(this::findResonances);

    private record Reading(Optional<Sample> sample, Optional<Pattern> pattern) {}

    /**
     * What is known of the whole field at one frequency.
     *
     * @param featured whether it is one of the few that are shown in full
     * @param volume the pressures at the corners of the cells of a device in space, if they are written
     * @param speeds along the {@link #crossSection}, if that is shown
     */
    public record Sample(
            double frequency,
            boolean featured,
            PowerBalance power,
            List<FieldGrid> grids,
            List<Complex> volume,
            List<Double> speeds) {}

    private Run(Sweep sweep, Choices choices) {
        this.sweep = sweep;
        this.choices = choices;
        order = rising(sweep);
        frequencies = Arrays.stream(order).mapToDouble(sweep.frequencies()::get).toArray();
        scenes = new Lazy<>(() -> Scene.of(sweep.device().layout()));
        volume = new Lazy<>(() -> new VolumeCells(sweep.device().layout(), frequencies[frequencies.length - 1]));
        crossSection =
                choices.report() && !isSpatial() && sweep.device().layout().has(Wall.Type.THERMOVISCOUS)
                        ? CrossSection.narrowest(scenes.get().get(0))
                        : Optional.empty();
    }

    public static Run of(Sweep sweep, Choices choices) {
        var run = new Run(sweep, choices);
        if (run.isDriven()) {
            run.sample();
        }
        return run;
    }

    /** With no samples of the field, which take far longer than the curves. */
    public static Run ofCurves(Sweep sweep) {
        return new Run(sweep, new Choices(false, List.of(), FieldGrid.AUTOMATIC, List.of(), false));
    }

    /** The sweep's indices by rising frequency, with no frequency twice and none that is singular. */
    private static int[] rising(Sweep sweep) {
        double[] given = sweep.frequencies().toArray();
        double[] sorted = IntStream.range(0, given.length)
                .filter(index -> !sweep.isSingular(index))
                .mapToDouble(index -> given[index])
                .toArray();
        Arrays.sort(sorted);
        int count = 0;
        for (double frequency : sorted) {
            if (count == 0 || frequency > sorted[count - 1]) {
                sorted[count++] = frequency;
            }
        }
        int[] indices = new int[count];
        for (int index = 0; index < given.length; index++) {
            if (!sweep.isSingular(index)) {
                indices[Arrays.binarySearch(sorted, 0, count, given[index])] = index;
            }
        }
        return indices;
    }

    private void sample() {
        var featured = new TreeSet<Integer>();
        choices.fields().forEach(frequency -> featured.add(nearest(frequencies, frequency)));
        if (featured.isEmpty()) {
            List<Integer> telling = TellingFrequencies.of(frequencies, over(this::response));
            // A power balance costs about as much as all the tables, so a bare sweep gets just one.
            featured.addAll(choices.report() || telling.size() == frequencies.length ? telling : telling.subList(0, 1));
        }
        var positions = new TreeSet<>(featured);
        if (choices.report()) {
            long unknowns =
                    sweep.parts().stream().mapToLong(PartSummary::unknowns).sum();
            long count = Math.min(MOST_SAMPLES, SAMPLED_UNKNOWNS / Math.max(1, unknowns));
            for (int step = 0; count > 1 && step < count; step++) {
                double spread = frequencies[0]
                        * Math.pow(frequencies[frequencies.length - 1] / frequencies[0], step / (count - 1.0));
                positions.add(frequencies.length <= count ? step % frequencies.length : nearest(frequencies, spread));
            }
        }
        boolean open = Scene.isOpen(sweep.device().layout());
        // A far field needs the open air alone, so the frequencies that need no other part are read apart.
        int[] others = IntStream.range(
                        0, open && (choices.report() || !choices.angles().isEmpty()) ? order.length : 0)
                .filter(position -> !positions.contains(position))
                .toArray();
        int[] indices = IntStream.concat(positions.stream().mapToInt(Integer::intValue), Arrays.stream(others))
                .map(position -> order[position])
                .toArray();
        for (Reading reading : sweep.read(indices, solution -> {
            int position = Arrays.binarySearch(frequencies, solution.frequency());
            return new Reading(
                    positions.contains(position)
                            ? Optional.of(sample(solution, featured.contains(position)))
                            : Optional.empty(),
                    open ? Optional.of(Pattern.of(scene(), solution, choices.angles())) : Optional.empty());
        })) {
            reading.sample.ifPresent(samples::add);
            reading.pattern.ifPresent(patterns::add);
        }
        patterns.sort(Comparator.comparingDouble(Pattern::frequency));
    }

    private Sample sample(Solution solution, boolean shown) {
        boolean fields = choices.report() || !choices.fields().isEmpty();
        return new Sample(
                solution.frequency(),
                shown,
                solution.power(),
                fields && shown
                        ? scenes.get().stream()
                                .map(scene -> new FieldGrid(scene, solution, choices.grid()))
                                .toList()
                        : List.of(),
                fields && shown && isSpatial() ? solution.pressuresInSpace(volume().points()) : List.of(),
                crossSection
                        .filter(section -> shown)
                        .map(section -> Arrays.stream(section.speeds(scene(), solution))
                                .boxed()
                                .toList())
                        .orElse(List.of()));
    }

    /** The far fields by rising frequency, in open air. */
    public List<Pattern> patterns() {
        return patterns;
    }

    /** Those that get an FRD file, in degrees. */
    List<Double> angles() {
        return choices.angles();
    }

    /** Empty unless they were asked for, or cost little as every meshed part has a fit. */
    public Optional<FittedResonances> resonances() {
        return resonances.get();
    }

    /** Whether some of the band was not searched for them. */
    public boolean leavesOut(FittedResonances search) {
        return search.lowest() > frequencies[0] || search.highest() < frequencies[frequencies.length - 1];
    }

    private Optional<FittedResonances> findResonances() {
        Optional<FittedResonances> search = Optional.empty();
        try {
            if (choices.resonances()) {
                search = Optional.of(
                        new FittedResonances(frequencies[0], frequencies[frequencies.length - 1], sweep.resonances()));
            } else if (sweep.maps().interpolated() > 0
                    && !sweep.device().layout().hasWallsOfTables()) {
                search = sweep.fittedResonances();
            }
        } catch (SolveException | InputException betweenFrequencies) {
            LOG.warn("The resonances could not be found. {}", betweenFrequencies.getMessage());
        }
        search.filter(this::leavesOut)
                .ifPresent(partial -> LOG.warn(
                        "Resonances are listed only from {} to {} Hz, since the other frequencies are too far apart to interpolate between. Add --resonances to search the whole band.",
                        Math.round(partial.lowest()),
                        Math.round(partial.highest())));
        return search;
    }

    /** Whether the probes have a transfer impedance. */
    public boolean hasTransfer() {
        return sweep.device().probes().keySet().stream()
                .limit(1)
                .anyMatch(probe -> sweep.transferImpedance(order[0], probe).isPresent());
    }

    /** A level in dB whose peaks are the device's resonances. */
    private double response(int index) {
        double sum = 0;
        for (String probe : sweep.device().probes().keySet()) {
            Complex pressure = sweep.pressure(index, probe);
            sum += pressure.getReal() * pressure.getReal() + pressure.getImaginary() * pressure.getImaginary();
        }
        return 10
                * Math.log10(
                        sum > 0 || inlets().isEmpty()
                                ? sum
                                : Math.max(1e-6, 1 - sweep.scattering(index).reflection(inlets().get(0))));
    }

    /** The index of the frequency that is nearest by ratio. */
    public static int nearest(double[] frequencies, double wanted) {
        int best = 0;
        for (int index = 1; index < frequencies.length; index++) {
            double ratio = Math.max(frequencies[index] / wanted, wanted / frequencies[index]);
            best = ratio < Math.max(frequencies[best] / wanted, wanted / frequencies[best]) ? index : best;
        }
        return best;
    }

    /** A function of each of some items, on the solver's threads. A sweep lends those to whatever reads its solutions, and makes no field that is not used. */
    public <A, B> List<B> map(List<A> items, Function<A, B> function) {
        var next = new AtomicInteger();
        return sweep
                .read(new int[items.size()], unused -> {
                    int place = next.getAndIncrement();
                    return Map.entry(place, function.apply(items.get(place)));
                })
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    public Sweep sweep() {
        return sweep;
    }

    /** The first, if it has several. */
    public Scene scene() {
        return scenes.get().get(0);
    }

    public boolean isSpatial() {
        return sweep.device().geometry() == Geometry.SPATIAL;
    }

    VolumeCells volume() {
        return volume.get();
    }

    /** Those of a device in space, in the plane of its axis and z. */
    public List<Pattern> verticalPatterns() {
        return patterns.stream()
                .flatMap(pattern -> pattern.space().stream())
                .map(Pattern.InSpace::vertical)
                .toList();
    }

    /** Where the report shows the velocity. */
    public Optional<CrossSection> crossSection() {
        return crossSection;
    }

    /** Rising, and each once. */
    public double[] frequencies() {
        return frequencies;
    }

    /** The sweep's index of each of {@link #frequencies}. */
    public int[] order() {
        return order;
    }

    /** A quantity at each of {@link #frequencies}, from a function of the sweep's index. */
    public double[] over(IntToDoubleFunction quantity) {
        return Arrays.stream(order).mapToDouble(quantity).toArray();
    }

    /** By rising frequency; none if nothing makes a sound. */
    public List<Sample> samples() {
        return samples;
    }

    /** The terminals that send a wave in, or if none does, all of them. */
    public List<String> inlets() {
        List<String> driven = sweep.device().layout().terminals().stream()
                .filter(terminal -> terminal.drive().abs() > 0)
                .map(Layout.Terminal::name)
                .toList();
        return driven.isEmpty() ? sweep.device().terminals() : driven;
    }

    public boolean isDriven() {
        Layout layout = sweep.device().layout();
        return layout.terminals().stream().anyMatch(terminal -> terminal.drive().abs() > 0)
                || layout.sources().stream()
                        .anyMatch(source -> source.amplitude().abs() > 0)
                || layout.walls().anyMatch(wall -> !Wall.isZero(wall.f()) || !Wall.isZero(wall.h()));
    }
}
