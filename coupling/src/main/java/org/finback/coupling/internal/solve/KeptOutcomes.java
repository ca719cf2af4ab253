package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.map.Fingerprint;

/** The checked results of a fitted sweep, kept so that the very same sweep need not be coupled again at every frequency. */
final class KeptOutcomes {
    private final Store store;
    private final Store.Key key;

    KeptOutcomes(Plan plan, double tolerance, double[] frequencies, Store store) {
        this.store = store;
        Fingerprint print = Maps.fingerprint("outcomes")
                .addExactly(tolerance)
                .add(plan.instances().size());
        for (Instance instance : plan.instances()) {
            print.add(plan.variants().get(instance.variant()).name())
                    .add(instance.toDevice().mirrored() ? 1 : 0);
            add(print, instance.toDevice().axis());
            add(print, instance.toDevice().shift());
            instance.sources().forEach(source -> add(print, source.amplitude()));
        }
        for (Network.Link link : plan.tree().network().links()) {
            print.add(link.first()).add(link.firstOffset()).add(link.second()).add(link.secondOffset());
        }
        for (Layout.Terminal terminal : plan.layout().terminals()) {
            add(print.add(terminal.modal() ? 1 : 0), terminal.drive());
        }
        print.add(plan.layout().probes().size());
        plan.layout().probes().forEach(probe -> add(print.add(probe.part()), probe.position()));
        Arrays.stream(frequencies).forEach(print::addExactly);
        key = new Store.Key(
                print.finish(),
                plan.variants().stream().allMatch(variant -> variant.problem().isNamed()));
    }

    private static void add(Fingerprint print, Point point) {
        print.addExactly(point.x()).addExactly(point.y());
    }

    private static void add(Fingerprint print, Complex value) {
        print.addExactly(value.getReal()).addExactly(value.getImaginary());
    }

    /** Each frequency has three matrices: the pressures, the scattering matrix, and a row of its gains and channels. */
    void put(Outcome[] outcomes) {
        List<ZMatrixRMaj> entry = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            double[] figures = DoubleStream.concat(
                            DoubleStream.of(outcome.meshGain(), outcome.fitGain()),
                            Arrays.stream(outcome.channels()).asDoubleStream())
                    .toArray();
            entry.addAll(List.of(outcome.pressures(), outcome.scattering(), Matrices.realRow(figures)));
        }
        store.put(key, entry);
    }

    Optional<Outcome[]> get() {
        return store.get(key).map(entry -> {
            Outcome[] outcomes = new Outcome[entry.size() / 3];
            for (int index = 0; index < outcomes.length; index++) {
                double[] figures = Matrices.realParts(entry.get(3 * index + 2));
                int[] channels = Arrays.stream(figures)
                        .skip(2)
                        .mapToInt(count -> (int) count)
                        .toArray();
                outcomes[index] =
                        new Outcome(entry.get(3 * index), entry.get(3 * index + 1), channels, figures[0], figures[1]);
            }
            return outcomes;
        });
    }
}
