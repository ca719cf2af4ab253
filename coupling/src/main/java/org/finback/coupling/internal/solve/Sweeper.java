package org.finback.coupling.internal.solve;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.finback.core.internal.geometry.Bounds;
import org.finback.subdomains.internal.map.Band;

/** One run: solves a job's frequencies from fits where that saves work, and otherwise one by one. */
public final class Sweeper {
    private final Job job;
    private final Services services;
    private final Maps maps;

    public Sweeper(Job job, Services services) {
        this.job = job;
        this.services = services;
        maps = new Maps(services.store());
    }

    public Maps maps() {
        return maps;
    }

    public Solved run(double[] frequencies, boolean interpolate, Listener listener) {
        Solved solved = interpolate
                ? fitted(frequencies, listener)
                : new ExactSweep(job, services, maps).run(frequencies, listener);
        services.store().takeWarnings().forEach(job::warn);
        int[] doubtful = IntStream.range(0, frequencies.length)
                .filter(index -> !job.suffices(
                        solved.levels()[index], solved.outcomes().get(index).meshGain()))
                .toArray();
        if (doubtful.length > 0) {
            job.warn(String.format(
                    Locale.ROOT,
                    "The results may miss the tolerance at %d of the frequencies, first at %.9g Hz, where the device magnifies errors %.1e times: it resonates with almost no loss, or all its probes are almost silent.",
                    doubtful.length,
                    frequencies[doubtful[0]],
                    solved.outcomes().get(doubtful[0]).meshGain()));
        }
        return solved;
    }

    private Solved fitted(double[] frequencies, Listener listener) {
        var band = new Band(
                Arrays.stream(frequencies).min().orElseThrow(),
                Arrays.stream(frequencies).max().orElseThrow());
        var bands = new KnownBands(job, services.store());
        for (KnownBands.Known known : bands.covering(band)) {
            var sweep = new FittedSweep(job, services, maps, known.band(), Math.max(known.level(), job.firstLevel()));
            if (sweep.isReady()) {
                return tighten(sweep, frequencies, bands, listener);
            }
        }
        return paysToFit(job, band, frequencies.length)
                ? tighten(new FittedSweep(job, services, maps, band, job.firstLevel()), frequencies, bands, listener)
                : new ExactSweep(job, services, maps).run(frequencies, listener);
    }

    static boolean paysToFit(Job job, Band band, int frequencies) {
        double range = job.pieces().layout().medium().wavenumber(band.high() - band.low());
        int expected = job.pieces().forms().stream()
                .mapToInt(form ->
                        FittedResponse.expectedSamples(Bounds.of(form.contour().region()), range))
                .max()
                .orElseThrow();
        return frequencies >= 1.5 * expected && band.high() >= band.low() * (1 + 1e-6);
    }

    private Solved tighten(FittedSweep sweep, double[] frequencies, KnownBands bands, Listener listener) {
        Solved solved = sweep.run(frequencies, listener);
        int needed = job.levelFor(
                solved.outcomes().stream().mapToDouble(Outcome::meshGain).max().orElseThrow());
        if (needed > sweep.level()) {
            return tighten(new FittedSweep(job, services, maps, sweep.band(), needed), frequencies, bands, listener);
        }
        bands.add(new KnownBands.Known(sweep.band(), sweep.level()));
        return solved;
    }
}
