package org.finback.coupling.internal.readings;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.coupled.Coupled;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.coupling.internal.layout.SpaceFinder;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;

/** The fields of one plan at some frequencies. Nothing is worked out until it is asked for, and then for all those together. */
public final class FieldBatch {
    private final Plan plan;
    private final Readings readings;
    private final double[] frequencies;
    private final Workers workers;
    private final Lazy<ToIntFunction<Point3>> finder;
    private final List<Lazy<Coupled>> coupled;

    /** By instance, with a column for each frequency. */
    private final List<Lazy<ZMatrixRMaj>> unknowns;

    private final Lazy<List<ZMatrixRMaj>> far;

    /** Takes what couples the device at a frequency's place, and the blend of exact solves that stands for a model at a frequency. */
    public FieldBatch(
            Readings readings,
            double[] frequencies,
            IntFunction<Coupled> couplings,
            BiFunction<Integer, Double, Blend> blends,
            Workers workers) {
        plan = readings.plan();
        this.readings = readings;
        this.frequencies = frequencies;
        this.workers = workers;
        finder = new Lazy<>(() -> finder(plan.layout()));
        coupled = IntStream.range(0, frequencies.length)
                .mapToObj(place -> new Lazy<>(() -> couplings.apply(place)))
                .toList();
        unknowns = IntStream.range(0, plan.instances().size())
                .mapToObj(instance -> new Lazy<>(() -> {
                    int model = plan.instances().get(instance).model();
                    return plan.models()
                            .get(model)
                            .fields()
                            .orElseThrow()
                            .unknowns(
                                    Arrays.stream(frequencies)
                                            .mapToObj(frequency -> blends.apply(model, frequency))
                                            .toList(),
                                    ofEach(one -> one.wholeInputs(instance)));
                }))
                .toList();
        far = new Lazy<>(() -> readings.of(
                EntryKind.FAR_FIELDS, () -> ofEach(one -> one.far(openAir().orElseThrow())), frequencies));
    }

    private List<ZMatrixRMaj> ofEach(Function<Coupled, ZMatrixRMaj> reading) {
        return coupled.stream().map(one -> reading.apply(one.get())).toList();
    }

    public List<DeviceField> fields() {
        return IntStream.range(0, frequencies.length)
                .mapToObj(place -> new DeviceField(this, place, frequencies[place]))
                .toList();
    }

    Readings readings() {
        return readings;
    }

    Workers workers() {
        return workers;
    }

    private static ToIntFunction<Point3> finder(Layout layout) {
        if (layout.geometry() == Geometry.SPATIAL) {
            return new SpaceFinder(layout.parts())::partAt;
        }
        var finder = new PartFinder(layout);
        return point -> finder.partAt(point.inPlane());
    }

    /** The index of the part that holds a point, or −1 in solid. */
    int partAt(Point3 point) {
        return finder.get().applyAsInt(point);
    }

    /** The part that is unbounded, if one is. */
    OptionalInt openAir() {
        List<Layout.Part> parts = plan.layout().parts();
        return IntStream.range(0, parts.size())
                .filter(part -> parts.get(part).footprint().isOpenAir())
                .findFirst();
    }

    Coupled coupled(int place) {
        return coupled.get(place).get();
    }

    /** Of an instance that has a field, as one column. */
    ZMatrixRMaj unknowns(int instance, int place) {
        ZMatrixRMaj all = unknowns.get(instance).get();
        return Matrices.block(all, 0, place, all.numRows, 1);
    }

    /** The values of the open air's rows for the far field, with its amplitudes. */
    ZMatrixRMaj far(int place) {
        return far.get().get(place);
    }
}
