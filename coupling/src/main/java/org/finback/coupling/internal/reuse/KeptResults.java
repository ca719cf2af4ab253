package org.finback.coupling.internal.reuse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.subdomains.internal.identity.Fingerprint;

/** The checked results of a fitted sweep, kept so that the very same sweep need not be coupled again at every frequency. */
public final class KeptResults {
    private final Store store;
    private final Store.Key key;

    public KeptResults(Plan plan, double tolerance, Store store) {
        this.store = store;
        Fingerprint print = EntryKind.RESULTS
                .fingerprint()
                .addExactly(tolerance)
                .add(plan.instances().size());
        IdentityHashMap<Spectrum, String> drives = new IdentityHashMap<>();
        for (Instance instance : plan.instances()) {
            print.add(plan.models().get(instance.model()).key())
                    .add(instance.toDevice().mirrored() ? 1 : 0);
            add(print, instance.toDevice().axis());
            add(print, instance.toDevice().shift());
            instance.wallDrives()
                    .forEach(drive -> print.add(drives.computeIfAbsent(
                            drive,
                            unused -> new Fingerprint().add(drive.toString()).finish())));
            instance.sources().forEach(source -> add(print, source.amplitude()));
        }
        for (Network.Link link : plan.tree().network().links()) {
            print.add(link.first()).add(link.firstOffset()).add(link.second()).add(link.secondOffset());
        }
        plan.terminals()
                .forEach(duct -> add(print.add(duct.key()), duct.terminal().drive()));
        plan.screens().forEach(screen -> print.add(screen.part().key()));
        print.add(plan.layout().drivers().toString()).add(plan.layout().probes().size());
        plan.layout().probes().forEach(probe -> add(print.add(probe.part()), probe.position()));
        Arrays.stream(plan.conditions().frequencies()).forEach(print::addExactly);
        key = new Store.Key(print.finish(), plan.models().stream().allMatch(PartModel::isLasting));
    }

    private static void add(Fingerprint print, Point point) {
        print.addExactly(point.x()).addExactly(point.y());
    }

    private static void add(Fingerprint print, Complex value) {
        print.addExactly(value.getReal()).addExactly(value.getImaginary());
    }

    /** Takes the results that the fits served, by their frequencies' indices. */
    public void put(Map<Integer, FrequencyResult> results) {
        var writer = new EntryWriter();
        results.forEach((index, result) -> writer.number(index)
                .matrix(result.pressures())
                .matrix(result.velocities())
                .matrix(result.scattering())
                .counts(result.channels())
                .number(result.meshGain())
                .number(result.fitGain())
                .number(result.resonance()));
        store.put(key, writer.entry());
    }

    public Optional<Map<Integer, FrequencyResult>> get() {
        return store.get(key).map(EntryReader::new).map(reader -> {
            Map<Integer, FrequencyResult> results = new HashMap<>();
            while (reader.hasMore()) {
                results.put(
                        reader.count(),
                        new FrequencyResult(
                                reader.matrix(),
                                reader.matrix(),
                                reader.matrix(),
                                reader.counts(),
                                reader.number(),
                                reader.number(),
                                reader.number()));
            }
            return results;
        });
    }
}
