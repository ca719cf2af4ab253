package org.finback.coupling.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.fit.Fit;
import org.finback.coupling.internal.fit.Fitter;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.fit.Sampling;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.problem.Band;

/** Finds the resonances that show in a device's results, as the poles of rational fits to those. */
final class Poles implements Sampled {
    /** Of a first fit, and of a second that has more samples. A true pole stays where it is, and one that only helps a fit moves. */
    private static final double[] TOLERANCES = {1e-6, 1e-8};

    /** It may move by this share of its width, or by that of its frequency. */
    private static final double STEADY_IN_WIDTHS = 0.05;

    private static final double STEADY = 1e-6;

    /** A pole's peak makes up at least this share of some result. */
    private static final double LEAST_SHARE = 0.02;

    /** A resonance with a lower Q has no peak. */
    private static final double LEAST_Q = 1;

    /** It bounds the work in one stretch. Each resonance takes two samples. */
    private static final int MOST_SAMPLES = 400;

    /** The samples are chosen from so many frequencies, evenly spaced in their logarithm. */
    private static final int CANDIDATES = 4000;

    private final Layout layout;
    private final DoubleFunction<FrequencyResult> results;
    private final ProbeDelays delays;
    private final Map<Double, Sample> known = new ConcurrentHashMap<>();

    private Poles(Layout layout, DoubleFunction<FrequencyResult> results) {
        this.layout = layout;
        this.results = results;
        delays = new ProbeDelays(layout);
    }

    /** Their complex frequencies, rising. With exp(+iωt), one that decays has a positive imaginary part. */
    static List<Complex> of(Layout layout, DoubleFunction<FrequencyResult> results, Band band, Services services) {
        var device = new Poles(layout, results);
        double[] frequencies = band.samples(CANDIDATES);
        List<List<Complex>> found = new ArrayList<>();
        Sampling earlier = Sampling.of(List.of());
        for (double tolerance : TOLERANCES) {
            Fit fit = Fitter.fit(
                    device,
                    new Fitter.Goal(band, frequencies, tolerance, MOST_SAMPLES),
                    earlier,
                    services.algebra(),
                    services.workers());
            found.add(0, fit.poles(LEAST_SHARE, services.algebra()));
            // The second fit starts from the samples alone, so that it is never the first again.
            earlier = Sampling.of(fit.sampling().frequencies());
        }
        return found.get(0).stream()
                .filter(pole -> pole.getImaginary() > -STEADY * pole.getReal()
                        && pole.getReal() > 2 * LEAST_Q * pole.getImaginary())
                .filter(pole -> found.get(1).stream()
                        .anyMatch(other -> other.subtract(pole).abs()
                                < STEADY_IN_WIDTHS * Math.abs(pole.getImaginary()) + STEADY * pole.getReal()))
                .sorted(Comparator.comparingDouble(Complex::getReal))
                .toList();
    }

    /** The probes, the drivers, and each terminal's reflection of its plane wave. */
    @Override
    public Optional<Sample> at(double frequency) {
        try {
            return Optional.of(sample(frequency));
        } catch (SolveException singular) {
            return Optional.empty();
        }
    }

    private Sample sample(double frequency) {
        Sample sample = known.get(frequency);
        if (sample == null) {
            FrequencyResult result = results.apply(frequency);
            int first = result.pressures().numRows + result.velocities().numRows;
            var matrix = new ZMatrixRMaj(first + result.channels().length, 1);
            Matrices.insert(delays.apply(result.pressures(), -frequency), matrix, 0, 0);
            Matrices.insert(result.velocities(), matrix, result.pressures().numRows, 0);
            for (int terminal = 0, channel = 0;
                    terminal < result.channels().length;
                    channel += result.channels()[terminal++]) {
                Matrices.add(matrix, first + terminal, 0, Matrices.get(result.scattering(), channel, channel));
            }
            // A matched terminal reflects nothing but errors, which must not be fitted.
            sample = new Sample(withUnit(matrix), 1);
            known.put(frequency, sample);
        }
        return sample;
    }

    private static ZMatrixRMaj withUnit(ZMatrixRMaj column) {
        var longer = new ZMatrixRMaj(column.numRows + 1, 1);
        Matrices.insert(column, longer, 0, 0);
        longer.set(column.numRows, 0, 1, 0);
        return longer;
    }

    @Override
    public List<Block> blocks() {
        int probes = layout.probes().size();
        int drivers = layout.drivers().size();
        return List.of(
                new Block(0, 0, probes, 1, 1, 0),
                new Block(probes, 0, drivers, 1, 1, 0),
                new Block(probes + drivers, 0, layout.terminals().size() + 1, 1, 1, 0));
    }

    @Override
    public double noise() {
        return TOLERANCES[0];
    }
}
