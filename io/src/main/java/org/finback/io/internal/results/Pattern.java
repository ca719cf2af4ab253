package org.finback.io.internal.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Solution;
import org.finback.core.internal.geometry.Bounds;
import org.finback.coupling.internal.layout.Layout;
import org.finback.io.internal.output.Decibels;
import org.finback.io.internal.scene.Scene;

/** The far field at equal steps from −180° to 180°, both included. Every multiple of 5° is among them. */
public record Pattern(List<Complex> values) {
    static final int TABLE_STEP = 5;

    private static final double STEPS_PER_LOBE = 16;
    private static final int FINEST = 50;

    static Pattern of(Scene scene, Solution solution) {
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
        int first = scene.isRound() ? steps / 2 : 1;
        List<Complex> found = solution.farField(IntStream.rangeClosed(first, steps)
                .mapToDouble(index -> Math.toRadians(angle(index, steps)))
                .toArray());
        return new Pattern(IntStream.rangeClosed(0, steps)
                .mapToObj(index -> found.get((index < first ? steps - index : index) - first))
                .toList());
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
}
