package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.finback.coupling.internal.plan.Variant;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.map.Band;

/**
 * What a sweep with an empty store builds first: each variant's fit, or its map at each frequency. A sweep that finds these
 * in its store builds more only if the device turns out to magnify errors.
 */
public final class Needs {
    private final Job job;
    private final Services services;
    private final int frequencies;
    private final List<Band> bands;

    /**
     * One variant's fit or map.
     *
     * @param name the same in every device and process that needs the same
     * @param band which of the sweep's bands it is for
     */
    public record Need(String name, int band, int variant) {}

    public Needs(Job job, Services services, double[] frequencies, boolean interpolate) {
        this.job = job;
        this.services = services;
        this.frequencies = frequencies.length;
        DoubleSummaryStatistics range = Arrays.stream(frequencies).summaryStatistics();
        var whole = new Band(range.getMin(), range.getMax());
        bands = interpolate && Sweeper.paysToFit(job, whole, frequencies.length)
                ? List.of(whole)
                : Arrays.stream(frequencies).distinct().mapToObj(Band::of).toList();
    }

    /** Meshes the device, and solves nothing. */
    public List<Need> list() {
        List<Need> needs = new ArrayList<>();
        for (int band = 0; band < bands.size(); band++) {
            List<Variant> variants = job.plan(bands.get(band), job.firstLevel()).variants();
            for (int variant = 0; variant < variants.size(); variant++) {
                Store.Key key = Maps.key(variants.get(variant), bands.get(band).high());
                if (key.lasting()) {
                    needs.add(new Need(key.digest(), band, variant));
                }
            }
        }
        return needs;
    }

    /** Builds one of those listed into the store, and returns the number of exact solves. */
    public long build(Need need) {
        Band band = bands.get(need.band);
        var maps = new Maps(services.store());
        Variant variant = job.plan(band, job.firstLevel()).variants().get(need.variant);
        if (band.low() < band.high()) {
            var part = new FittedResponse(new Response(variant, maps, services.algebra()), services);
            double tolerance = FittedSweep.firstTolerance(job, job.firstLevel());
            if (!part.meets(tolerance)) {
                part.refit(tolerance, frequencies, new Meter((stage, done, total) -> {}, "", 0));
            }
        } else {
            maps.get(variant, band.high());
        }
        return maps.built();
    }
}
