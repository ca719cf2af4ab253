package org.finback.coupling.internal.reuse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;

/**
 * What a sweep with an empty store builds first: each model's fit, or its map at each frequency. A sweep that finds these in
 * its store builds more only to check the fits, or if the device turns out to magnify errors.
 */
public final class Needs {
    private final Sweeper sweeper;
    private final MapCache maps;
    private final double[] frequencies;
    private final double partTolerance;
    private final OptionalDouble fitTolerance;

    /**
     * One model's fit or map.
     *
     * @param name the same in every device and process that needs the same
     * @param frequency the index of a map's; 0 for a fit
     * @param model its place among the plan's models, or among its fits
     */
    public record Need(String name, int frequency, int model) {}

    /** Takes the tolerances that the sweep starts from; that of the fits is empty if it makes none. */
    public Needs(
            Sweeper sweeper, MapCache maps, double[] frequencies, double partTolerance, OptionalDouble fitTolerance) {
        this.sweeper = sweeper;
        this.maps = maps;
        this.frequencies = frequencies;
        this.partTolerance = partTolerance;
        this.fitTolerance = fitTolerance;
    }

    /** Meshes the device, and solves nothing. */
    public List<Need> list() {
        List<Need> needs = new ArrayList<>();
        for (int frequency = 0; frequency < (fitTolerance.isPresent() ? 1 : frequencies.length); frequency++) {
            List<Store.Key> keys = keys(frequency);
            for (int model = 0; model < keys.size(); model++) {
                if (keys.get(model).lasting()) {
                    needs.add(new Need(keys.get(model).digest(), frequency, model));
                }
            }
        }
        return needs;
    }

    /** Builds some of those listed into the store, and returns the number of exact solves. Fits are made together, as their joints are trained together. */
    public long build(List<Need> needs) {
        long before = maps.built();
        if (fitTolerance.isEmpty()) {
            needs.forEach(need -> models(need.frequency).get(need.model).at(frequencies[need.frequency]));
        } else {
            FittedSweep sweep = fitted();
            sweep.train(sweep.pilot());
            sweep.fit(fitTolerance.getAsDouble(), FittedSweep.threshold(fitTolerance.getAsDouble()));
            needs.forEach(need -> sweep.parts().get(need.model).store(EntryKind.UNCHECKED_FIT));
        }
        return maps.built() - before;
    }

    private List<Store.Key> keys(int frequency) {
        return fitTolerance.isPresent()
                ? fitted().parts().stream()
                        .map(part -> part.key(EntryKind.UNCHECKED_FIT))
                        .toList()
                : models(frequency).stream()
                        .map(model -> MapCache.key(model, frequencies[frequency]))
                        .toList();
    }

    private FittedSweep fitted() {
        return sweeper.fitted(Band.around(frequencies), frequencies, partTolerance, Listener.DEAF);
    }

    private List<PartModel> models(int frequency) {
        return sweeper.exact(frequencies[frequency], partTolerance, false)
                .plan()
                .models();
    }
}
