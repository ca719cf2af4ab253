package org.finback.coupling.internal.sweep;

import java.util.stream.IntStream;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.Planner;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Fluid;

/** Makes the sweeps of one device, at whatever tolerance it is told. */
public record Sweeper(PartGroups groups, Services services, MapSource maps) {
    /** A fit pays once there are this many frequencies for each sample that it should take. */
    private static final double FREQUENCIES_A_SAMPLE = 1.5;

    /** A fit over a narrow band takes 12 samples, where 18 are allowed for. */
    private static final double USUAL_SHARE = 2.0 / 3;

    /** In a relatively narrower band, samples would differ by little more than their errors. */
    private static final double NARROWEST_BAND = 1e-6;

    /**
     * Meshes the device for some frequencies of a band.
     *
     * @throws org.finback.core.InputException if a part is too large
     */
    public Plan plan(Band band, double[] frequencies, double tolerance, boolean enriched) {
        Layout layout = groups.layout();
        var conditions = new Conditions(
                layout.drawnGeometry(), new Fluid(layout.medium(), null), band, frequencies, tolerance, enriched);
        return Planner.plan(groups, conditions, maps);
    }

    public ExactSweep exact(double frequency, double tolerance, boolean enriched) {
        return new ExactSweep(
                plan(Band.of(frequency), new double[] {frequency}, tolerance, enriched), frequency, services);
    }

    public FittedSweep fitted(Band band, double[] frequencies, double tolerance, Listener listener) {
        return new FittedSweep(plan(band, frequencies, tolerance, false), services, listener);
    }

    /** About how many samples the fit of the largest part takes. */
    public int expectedSamples(Band band) {
        return expected(band).max().orElseThrow();
    }

    private IntStream expected(Band band) {
        double range = groups.layout().medium().wavenumber(band.high() - band.low());
        return groups.shapes().values().stream().mapToInt(bounds -> SampleCount.expected(bounds, range));
    }

    public boolean paysToFit(double[] frequencies) {
        return pays(frequencies, expectedSamples(Band.around(frequencies)));
    }

    /** For what a first fit has left over. The parts have shown that they can be fitted, so no allowance is made for the worst of them. */
    public boolean paysToFitAgain(double[] frequencies) {
        return pays(
                frequencies,
                USUAL_SHARE * expected(Band.around(frequencies)).average().orElseThrow());
    }

    private static boolean pays(double[] frequencies, double samples) {
        Band band = Band.around(frequencies);
        return frequencies.length >= FREQUENCIES_A_SAMPLE * samples && band.high() >= band.low() * (1 + NARROWEST_BAND);
    }
}
