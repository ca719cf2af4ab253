package org.finback.coupling.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Motion;
import org.finback.core.internal.geometry.Plane;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.coupling.internal.part.PartFields;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.field.PartField;
import org.finback.subdomains.internal.field.Powers;

/** A solved device's field, in its own coordinates. Each part's boundary is worked out when it is first asked for. */
public final class DeviceField {
    private final Plan plan;
    private final Workers workers;
    private final Lazy<PartFinder> finder;
    private final Coupled coupled;
    private final List<Lazy<Optional<PartField>>> fields;

    private DeviceField(
            Coupled coupled, IntFunction<Optional<PartField>> ofInstance, Lazy<PartFinder> finder, Workers workers) {
        this.coupled = coupled;
        plan = coupled.plan();
        this.workers = workers;
        this.finder = finder;
        fields = IntStream.range(0, plan.instances().size())
                .mapToObj(instance -> new Lazy<>(() -> ofInstance.apply(instance)))
                .toList();
    }

    /** Those of one plan at some frequencies. Takes the blend of exact solves that stands for a model at a frequency. */
    static List<DeviceField> of(List<Coupled> coupled, BiFunction<Integer, Double, Blend> blends, Workers workers) {
        Plan plan = coupled.get(0).plan();
        var finder = new Lazy<>(() -> new PartFinder(plan.layout()));
        List<Optional<PartFields>> makers = IntStream.range(0, plan.models().size())
                .mapToObj(model -> plan.models()
                        .get(model)
                        .fields(coupled.stream()
                                .map(one -> blends.apply(model, one.frequency()))
                                .toList()))
                .toList();
        List<Lazy<Optional<IntFunction<PartField>>>> byInstance = IntStream.range(
                        0, plan.instances().size())
                .mapToObj(instance -> new Lazy<>(() -> makers.get(
                                plan.instances().get(instance).model())
                        .map(maker -> maker.of(coupled.stream()
                                .map(one -> one.inputs(instance))
                                .toList()))))
                .toList();
        return IntStream.range(0, coupled.size())
                .mapToObj(place -> new DeviceField(
                        coupled.get(place),
                        instance -> byInstance.get(instance).get().map(all -> all.apply(place)),
                        finder,
                        workers))
                .toList();
    }

    public Plan plan() {
        return plan;
    }

    /** The powers of a part or a stub. */
    public Powers power(int instance) {
        return fields.get(instance)
                .get()
                .<Powers>map(PartField::power)
                .orElseGet(() -> new PortPowers(
                        plan.sites().get(plan.instances().get(instance).model()),
                        coupled.frequency(),
                        coupled.inputs(instance),
                        coupled.pressures(instance)));
    }

    public double frequency() {
        return coupled.frequency();
    }

    /** By the driver's index. */
    public Complex driverVelocity(int driver) {
        return Matrices.get(coupled.velocities(), driver, 0);
    }

    /** The power that a screen absorbs. */
    public double absorbed(int screen) {
        return coupled.absorbed(screen);
    }

    private PartField of(int part) {
        return fields.get(part)
                .get()
                .orElseThrow(() -> new InputException(
                        "part " + plan.instances().get(part).name() + " has no field", "Give a point of another part"));
    }

    public Complex pressure(Point point) {
        int part = partAt(point);
        return of(part).pressure(toPart(part).apply(point));
    }

    /** NaN in solid, and in a part that has no field. */
    public List<Complex> pressures(List<Point> points) {
        int[] parts = new int[points.size()];
        int chunk = 1024;
        workers.forEach((parts.length + chunk - 1) / chunk, block -> {
            for (int index = block * chunk; index < Math.min(parts.length, (block + 1) * chunk); index++) {
                parts[index] = finder.get().partAt(points.get(index));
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
            Motion motion = toPart(part);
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

    /** Along x and along y. */
    public List<Complex> velocity(Point point) {
        int part = partAt(point);
        List<Complex> own = of(part).velocity(toPart(part).apply(point));
        Motion toDevice = plan.instances().get(part).toDevice();
        Point real = toDevice.turn(new Point(own.get(0).getReal(), own.get(1).getReal()));
        Point imaginary =
                toDevice.turn(new Point(own.get(0).getImaginary(), own.get(1).getImaginary()));
        return List.of(new Complex(real.x(), imaginary.x()), new Complex(real.y(), imaginary.y()));
    }

    public List<Complex> farField(double[] angles) {
        for (int part = 0; part < plan.layout().parts().size(); part++) {
            if (plan.layout().parts().get(part).region().unbounded()) {
                Motion motion = toPart(part);
                List<Point> directions = Arrays.stream(angles)
                        .mapToObj(angle -> motion.turn(plan.conditions().space().fold(Point.direction(angle))))
                        .toList();
                List<Complex> values = of(part).farField(motion.apply(Point.ORIGIN), directions);
                Optional<Plane> baffle = plan.sites()
                        .get(plan.instances().get(part).model())
                        .contour()
                        .region()
                        .baffle();
                return IntStream.range(0, angles.length)
                        .mapToObj(index ->
                                baffle.isPresent() && baffle.get().normal().dot(directions.get(index)) < -1e-12
                                        ? Complex.ZERO
                                        : values.get(index))
                        .toList();
            }
        }
        throw new InputException(
                "the device has no open air, and so no far field", "Join it to an outline whose region is outside");
    }

    private Motion toPart(int part) {
        return plan.instances().get(part).toDevice().inverse();
    }

    private int partAt(Point point) {
        int part = finder.get().partAt(point);
        if (part < 0) {
            throw new InputException(
                    "the point (" + point.x() + ", " + point.y() + ") lies in solid",
                    "Give a point of the fluid, in metres");
        }
        return part;
    }
}
