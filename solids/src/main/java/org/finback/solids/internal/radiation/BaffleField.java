package org.finback.solids.internal.radiation;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;
import org.finback.core.Medium;
import org.finback.core.Point3;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.spatial.Frame;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.part.Powers;

/**
 * The field before a baffle.
 *
 * @param flux at each point of the faces' rule, with its real and its imaginary part in turn
 */
record BaffleField(Apertures faces, double[] flux, Medium medium, double frequency, Flows flows) implements PartField {
    /** The points that one thread takes at a time. */
    private static final int STRIP = 256;

    /** The step of a central difference, as a share of the distance from the plane or of a cell of the rule. */
    private static final double STEP = 1e-3;

    /** All that the mouths and the moving faces send in is radiated. */
    record Flows(Map<String, Double> outflows, double supplied) implements Powers {
        @Override
        public double viscous() {
            return 0;
        }

        @Override
        public double thermal() {
            return 0;
        }

        @Override
        public double outflow(String port) {
            return Objects.requireNonNull(outflows.get(port));
        }

        @Override
        public double radiated() {
            return supplied
                    - outflows.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum();
        }

        @Override
        public double inFill() {
            return 0;
        }
    }

    @Override
    public List<Complex> pressures(List<Point3> points, Workers workers) {
        return workers
                .map(
                        Lists.partition(points, STRIP),
                        strip -> strip.stream()
                                .map(point -> sum(faces.rayleighWeights(point, medium.wavenumber(frequency)).data))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Complex sum(double[] weights) {
        double real = 0;
        double imaginary = 0;
        for (int index = 0; index < weights.length; index += 2) {
            real += weights[index] * flux[index] - weights[index + 1] * flux[index + 1];
            imaginary += weights[index] * flux[index + 1] + weights[index + 1] * flux[index];
        }
        return new Complex(real, imaginary);
    }

    @Override
    public List<Complex> velocity(Point3 point) {
        double step =
                STEP * Math.min(1 / medium.wavenumber(frequency), Math.max(point.x(), Math.sqrt(faces.weights[0])));
        var middle = new Point3(Math.max(point.x(), step), point.y(), point.z());
        return Stream.of(Frame.IDENTITY.x(), Frame.IDENTITY.y(), Frame.IDENTITY.z())
                .map(axis -> pressure(middle.plus(axis.times(step)))
                        .subtract(pressure(middle.minus(axis.times(step))))
                        .multiply(new Complex(0, 1 / (4 * Math.PI * frequency * medium.density() * step))))
                .toList();
    }

    @Override
    public Optional<Powers> powers() {
        return Optional.of(flows);
    }

    @Override
    public Optional<FarField> farField() {
        double wavenumber = medium.wavenumber(frequency);
        return Optional.of((reference, directions) -> directions.stream()
                .map(direction -> {
                    double[] weights = new double[flux.length];
                    for (int point = 0; point < faces.size(); point++) {
                        double phase =
                                wavenumber * direction.dot(faces.position(point).minus(reference));
                        weights[2 * point] = faces.weights[point] * FastMath.cos(phase);
                        weights[2 * point + 1] = faces.weights[point] * FastMath.sin(phase);
                    }
                    return sum(weights).divide(2 * Math.PI);
                })
                .toList());
    }
}
