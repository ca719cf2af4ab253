package org.finback.coupling.internal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.kind.PartFields;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.part.Powers;

/** A solved device's field, in its own coordinates. Each part's boundary is worked out when it is first asked for. */
public final class DeviceField {
    /** A field that is asked for at so many points is being drawn, and is kept in the cache. */
    private static final int DRAWN = 1000;

    private final FieldBatch batch;
    private final int place;
    private final double frequency;
    private final Plan plan;
    private final Workers workers;

    /** The unknowns and then the inputs of each instance in turn, if an earlier run drew this field. */
    private final Lazy<Optional<List<ZMatrixRMaj>>> kept;

    private final List<Lazy<Optional<PartField>>> fields;
    private final Lazy<DevicePowers> powers = new Lazy<>(this::readPowers);
    private final AtomicBoolean drawn = new AtomicBoolean();

    DeviceField(FieldBatch batch, int place, double frequency) {
        this.batch = batch;
        this.place = place;
        this.frequency = frequency;
        plan = batch.readings().plan();
        workers = batch.workers();
        kept = new Lazy<>(() -> batch.readings().get(EntryKind.FIELD, frequency));
        IntFunction<Optional<PartField>> maker = maker();
        fields = IntStream.range(0, plan.instances().size())
                .mapToObj(instance -> new Lazy<>(() -> maker.apply(instance)))
                .toList();
    }

    /** What makes each instance's field. Those of one model share its boundary law. */
    private IntFunction<Optional<PartField>> maker() {
        List<Optional<PartFields.Maker>> makers = plan.models().stream()
                .map(model -> model.fields().map(own -> own.at(frequency)))
                .toList();
        return instance -> makers.get(plan.instances().get(instance).model())
                .map(maker -> maker.of(unknowns(instance), inputs(instance), far(instance)));
    }

    private ZMatrixRMaj unknowns(int instance) {
        return kept.get().map(entry -> entry.get(2 * instance)).orElseGet(() -> batch.unknowns(instance, place));
    }

    private ZMatrixRMaj inputs(int instance) {
        return kept.get()
                .map(entry -> entry.get(2 * instance + 1))
                .orElseGet(() -> batch.coupled(place).wholeInputs(instance));
    }

    private Optional<PartFields> fieldsOf(int instance) {
        return plan.models().get(plan.instances().get(instance).model()).fields();
    }

    private Optional<FarField> far(int instance) {
        return batch.openAir().orElse(-1) == instance
                ? fieldsOf(instance).flatMap(own -> own.far(frequency, batch.far(place)))
                : Optional.empty();
    }

    private void keep() {
        if (kept.get().isEmpty() && !drawn.getAndSet(true)) {
            var writer = new EntryWriter();
            for (int instance = 0; instance < fields.size(); instance++) {
                writer.matrix(fieldsOf(instance).isPresent() ? unknowns(instance) : new ZMatrixRMaj(0, 1))
                        .matrix(inputs(instance));
            }
            batch.readings().put(EntryKind.FIELD, writer.entry(), frequency);
        }
    }

    public Plan plan() {
        return plan;
    }

    public double frequency() {
        return frequency;
    }

    public DevicePowers powers() {
        return powers.get();
    }

    /** The fields that it takes are not kept, as a report reads the powers at dozens of frequencies. */
    private DevicePowers readPowers() {
        IntFunction<Optional<PartField>> maker = maker();
        List<Integer> instances = IntStream.range(0, fields.size()).boxed().toList();
        return DevicePowers.fromEntry(batch.readings()
                .of(
                        EntryKind.POWERS,
                        () -> DevicePowers.of(
                                        batch.coupled(place),
                                        workers.map(instances, instance -> power(instance, maker.apply(instance))))
                                .toEntry(),
                        frequency));
    }

    private Powers power(int instance, Optional<PartField> field) {
        int model = plan.instances().get(instance).model();
        return field.flatMap(PartField::powers)
                .orElseGet(() -> new PortPowers(
                        plan.sites().get(model),
                        plan.models().get(model).radiates(),
                        frequency,
                        inputs(instance),
                        batch.coupled(place).pressures(instance)));
    }

    private PartField of(int part) {
        return fields.get(part)
                .get()
                .orElseThrow(() -> new InputException(
                        "part " + plan.instances().get(part).name() + " has no field", "Give a point of another part"));
    }

    public Complex pressure(Point3 point) {
        int part = partAt(point);
        return of(part).pressure(toModel(part).apply(point));
    }

    /** NaN in solid, and in a part that has no field. */
    public List<Complex> pressures(List<Point3> points) {
        if (points.size() < DRAWN) {
            return evaluate(points);
        }
        double[] key = new double[3 * points.size() + 1];
        for (int index = 0; index < points.size(); index++) {
            key[3 * index] = points.get(index).x();
            key[3 * index + 1] = points.get(index).y();
            key[3 * index + 2] = points.get(index).z();
        }
        key[key.length - 1] = frequency;
        return new EntryReader(batch.readings()
                        .of(
                                EntryKind.DRAWING,
                                () -> {
                                    keep();
                                    return new EntryWriter()
                                            .values(evaluate(points))
                                            .entry();
                                },
                                key))
                .values();
    }

    private List<Complex> evaluate(List<Point3> points) {
        int[] parts = new int[points.size()];
        int chunk = 1024;
        workers.forEach((parts.length + chunk - 1) / chunk, block -> {
            for (int index = block * chunk; index < Math.min(parts.length, (block + 1) * chunk); index++) {
                parts[index] = batch.partAt(points.get(index));
            }
        });
        Map<Integer, List<Integer>> byPart = new LinkedHashMap<>();
        for (int index = 0; index < parts.length; index++) {
            if (parts[index] >= 0) {
                byPart.computeIfAbsent(parts[index], unused -> new ArrayList<>())
                        .add(index);
            }
        }
        Complex[] values = new Complex[parts.length];
        Arrays.fill(values, Complex.NaN);
        List<Map.Entry<Integer, List<Integer>>> groups = List.copyOf(byPart.entrySet());
        workers.forEach(groups.size(), group -> {
            int part = groups.get(group).getKey();
            if (fields.get(part).get().isEmpty()) {
                return;
            }
            List<Integer> indices = groups.get(group).getValue();
            UnaryOperator<Point3> motion = toModel(part);
            List<Complex> found = of(part).pressures(
                            indices.stream()
                                    .map(index -> motion.apply(points.get(index)))
                                    .toList(),
                            workers);
            for (int index = 0; index < indices.size(); index++) {
                values[indices.get(index)] = found.get(index);
            }
        });

        return List.of(values);
    }

    /** Along x, y and z. */
    public List<Complex> velocity(Point3 point) {
        int index = partAt(point);
        List<Complex> own = of(index).velocity(toModel(index).apply(point));
        Layout.Part part = plan.layout().parts().get(index);
        Function<ToDoubleFunction<Complex>, Point3> inDevice = share -> {
            Point3 vector = plan.instances()
                    .get(index)
                    .toDevice()
                    .turn(new Point3(
                            share.applyAsDouble(own.get(0)),
                            share.applyAsDouble(own.get(1)),
                            share.applyAsDouble(own.get(2))));
            return isSpatial()
                    ? part.frame()
                            .turn(part.footprint().unfold(part.frame().inverse().apply(point), vector))
                    : vector;
        };
        Point3 real = inDevice.apply(Complex::getReal);
        Point3 imaginary = inDevice.apply(Complex::getImaginary);
        return List.of(
                new Complex(real.x(), imaginary.x()),
                new Complex(real.y(), imaginary.y()),
                new Complex(real.z(), imaginary.z()));
    }

    /** In some directions of length 1, with the phase of the device's origin. */
    public List<Complex> farField(List<Point3> towards) {
        int index = batch.openAir()
                .orElseThrow(() -> new InputException(
                        "the device has no open air, and so no far field",
                        "Join it to an outline whose region is outside"));
        Layout.Part part = plan.layout().parts().get(index);
        Motion motion = plan.instances().get(index).toDevice().inverse();
        Frame toPlane = part.frame().inverse();
        List<Point3> directions = towards.stream()
                .map(direction -> motion.turn(part.footprint().fold(toPlane.turn(direction))))
                .toList();
        List<Complex> values = new ArrayList<>(
                far(index).or(() -> of(index).farField()).orElseThrow().at(motion.apply(Point3.ORIGIN), directions));
        Optional<Plane> baffle = plan.sites()
                .get(plan.instances().get(index).model())
                .footprint()
                .baffle();
        double wavenumber = plan.conditions().medium().wavenumber(frequency);
        for (int place = 0; place < values.size(); place++) {
            if (baffle.isPresent()
                    && baffle.get().normal().dot(directions.get(place).inPlane()) < -1e-12) {
                values.set(place, Complex.ZERO);
            } else if (isSpatial()) {
                values.set(
                        place,
                        values.get(place)
                                .multiply(ComplexUtils.polar2Complex(
                                        1,
                                        wavenumber
                                                * towards.get(place)
                                                        .dot(part.frame().origin()))));
            }
        }
        return values;
    }

    private boolean isSpatial() {
        return plan.layout().geometry() == Geometry.SPATIAL;
    }

    private UnaryOperator<Point3> toModel(int index) {
        Motion motion = plan.instances().get(index).toDevice().inverse();
        Layout.Part part = plan.layout().parts().get(index);
        return isSpatial() ? point -> motion.apply(part.local(point)) : motion::apply;
    }

    private int partAt(Point3 point) {
        int part = batch.partAt(point);
        if (part < 0) {
            throw new InputException(
                    "the point (" + point.x() + ", " + point.y() + (isSpatial() ? ", " + point.z() : "")
                            + ") lies in solid",
                    "Give a point of the fluid, in metres");
        }
        return part;
    }
}
