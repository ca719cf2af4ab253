package org.finback.output.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Solution;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.plot.Decibels;
import org.finback.output.internal.scene.Scene;

/** The far field at equal steps from −180° to 180°, both included; every multiple of 5° is among them. Then that at the angles that were asked for. */
public record Pattern(double frequency, List<Complex> values, List<Complex> asked, Optional<InSpace> space) {
    private static final double BEAM_EDGE = -6;
    static final int TABLE_STEP = 5;

    private static final double STEPS_PER_LOBE = 16;
    private static final int FINEST = 50;

    /** For a device in space, whose own pattern is the horizontal one: the vertical pattern, and the directivity index in dB. */
    public record InSpace(Pattern vertical, double directivityIndex) {}

    public Pattern(double frequency, List<Complex> values, List<Complex> asked) {
        this(frequency, values, asked, Optional.empty());
    }

    /** Returns each of some angles in degrees once, if a device can have a far field there. */
    public static List<Double> requireAngles(Layout layout, double[] degrees) {
        if (!Scene.isOpen(layout)) {
            throw new InputException(
                    "the device has no open air, and so no far field",
                    "Join it to a baffle or a mouth, or ask for no angles");
        }
        if (Arrays.stream(degrees).anyMatch(angle -> !(Math.abs(angle) <= 360))) {
            throw new InputException("an angle is out of range", "Give degrees from -360 to 360");
        }
        return Arrays.stream(degrees).boxed().distinct().toList();
    }

    static Pattern of(Scene scene, Solution solution, List<Double> asked) {
        Bounds radiators = scene.bodies();
        for (Layout.Source source : scene.layout().sources()) {
            radiators = source.planeWave() ? radiators : radiators.union(Bounds.of(source.vector()));
        }
        double lobes = radiators.size() * scene.layout().medium().wavenumber(solution.frequency());
        int perTableStep = IntStream.of(2, 5, 10, 20)
                .filter(count -> count * 360.0 / TABLE_STEP >= STEPS_PER_LOBE * lobes)
                .findFirst()
                .orElse(FINEST);
        int steps = perTableStep * 360 / TABLE_STEP;
        if (scene.slice().isPresent()) {
            return inSpace(scene.layout(), solution, asked, steps);
        }
        int first = scene.isRound() ? steps / 2 : 1;
        List<Complex> found = solution.farField(IntStream.rangeClosed(first, steps)
                .mapToDouble(index -> Math.toRadians(angle(index, steps)))
                .toArray());
        return new Pattern(
                solution.frequency(),
                IntStream.rangeClosed(0, steps)
                        .mapToObj(index -> found.get((index < first ? steps - index : index) - first))
                        .toList(),
                solution.farField(asked.stream().mapToDouble(Math::toRadians).toArray()));
    }

    private static Pattern inSpace(Layout layout, Solution solution, List<Double> asked, int steps) {
        Frame axes = Scene.facing(layout);
        BiFunction<Point3, List<Double>, List<Complex>> towards =
                (side, degrees) -> solution.farFieldInSpace(degrees.stream()
                        .map(Math::toRadians)
                        .map(angle -> axes.x().times(Math.cos(angle)).plus(side.times(Math.sin(angle))))
                        .toList());
        List<Double> angles = IntStream.rangeClosed(0, steps)
                .mapToObj(index -> angle(index, steps))
                .toList();
        List<Complex> horizontal = towards.apply(axes.y(), angles);
        List<Complex> vertical = towards.apply(axes.z(), angles);
        double loudest = Stream.concat(horizontal.stream(), vertical.stream())
                .mapToDouble(Complex::abs)
                .max()
                .orElseThrow();
        return new Pattern(
                solution.frequency(),
                horizontal,
                towards.apply(axes.y(), asked),
                Optional.of(new InSpace(
                        new Pattern(solution.frequency(), vertical, List.of()),
                        SphereMean.directivityIndex(layout, solution, loudest))));
    }

    private static double angle(int index, int steps) {
        return (360.0 * index - 180.0 * steps) / steps;
    }

    /** In degrees. */
    public double[] angles() {
        return IntStream.range(0, values.size())
                .mapToDouble(index -> angle(index, values.size() - 1))
                .toArray();
    }

    /** In dB re the loudest direction. */
    public double[] relativeLevels() {
        double[] levels = values.stream().mapToDouble(Decibels::level).toArray();
        double loudest = Arrays.stream(levels).max().orElseThrow();
        return Arrays.stream(levels).map(level -> level - loudest).toArray();
    }

    /** The index of the step that is nearest to an angle in degrees. */
    public int indexOf(double degrees) {
        return (int) Math.round((degrees + 180) / 360 * (values.size() - 1));
    }

    /** The index of the loudest step; of two alike, the one towards y. */
    public int loudest() {
        return IntStream.range(0, values.size())
                .reduce((best, index) ->
                        values.get(index).abs() >= values.get(best).abs() ? index : best)
                .orElseThrow();
    }

    /** In dB, the loudest direction over the mean of all: over the sphere for a body of revolution, and else round the circle. */
    public double directivityIndex(boolean round) {
        if (space.isPresent()) {
            return space.get().directivityIndex;
        }
        int steps = values.size() - 1;
        double power = 0;
        double weights = 0;
        for (int step = 0; step < steps; step++) {
            double first = Math.pow(values.get(step).abs(), 2);
            double second = Math.pow(values.get(step + 1).abs(), 2);
            double weight = round ? Math.abs(Math.sin(Math.PI * (2 * step + 1 - steps) / steps)) : 1;
            // A step with one end at exactly zero lies behind a baffle.
            power += first == 0 || second == 0 ? 0 : weight * (first + second) / 2;
            weights += weight;
        }
        return 10 * Math.log10(Math.pow(values.get(loudest()).abs(), 2) * weights / power);
    }

    /** In degrees, between the points on either side of the loudest direction that are 6 dB down; 360 if there are none. */
    public double beamwidth() {
        double[] levels = relativeLevels();
        int steps = levels.length - 1;
        int loudest = loudest();
        double width = 0;
        for (int way : new int[] {-1, 1}) {
            int count = 1;
            while (count < steps && !(levels[Math.floorMod(loudest + way * count, steps)] < BEAM_EDGE)) {
                count++;
            }
            if (count == steps) {
                return 360;
            }
            double outer = levels[Math.floorMod(loudest + way * count, steps)];
            double inner = levels[Math.floorMod(loudest + way * (count - 1), steps)];
            width += count - 1 + (inner - BEAM_EDGE) / (inner - outer);
        }
        return width * 360 / steps;
    }
}
