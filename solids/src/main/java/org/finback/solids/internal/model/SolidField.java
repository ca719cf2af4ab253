package org.finback.solids.internal.model;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.spatial.Frame;
import org.finback.solids.internal.elements.PointValues;
import org.finback.solids.internal.sparse.RealBlocks;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.part.Powers;
import org.finback.subdomains.internal.problem.Fluid;

/** A solid's field at one frequency. Its powers need only the reduced model, and its values the long vectors too. */
final class SolidField implements PartField {
    /** The points that one thread takes at a time. */
    private static final int STRIP = 512;

    private final ReducedSolid solid;
    private final Complex perGradient;
    private final Supplier<Powers> powers;
    private final Lazy<Nodal> nodal;

    /** The real and the imaginary part at each node, in turn. */
    private record Nodal(PointValues places, double[] values) {}

    /** Takes what gives its coefficients in the long vectors. */
    SolidField(
            ReducedSolid solid,
            Fluid fluid,
            double frequency,
            Supplier<ZMatrixRMaj> solution,
            Supplier<Powers> powers) {
        this.solid = solid;
        this.powers = powers;
        perGradient = Complex.I.divide(fluid.density(frequency)
                .multiply(2 * Math.PI * frequency * fluid.ambient().density()));
        nodal = new Lazy<>(() -> {
            ReducedSolid.Built built = solid.built();
            return new Nodal(built.values(), built.reduced().vectors().times(RealBlocks.pairs(solution.get())).data);
        });
    }

    @Override
    public List<Complex> pressures(List<Point3> points, Workers workers) {
        Nodal known = nodal.get();
        return workers
                .map(
                        Lists.partition(points, STRIP),
                        strip -> strip.stream()
                                .map(point -> {
                                    PointValues.Reading reading = known.places.at(
                                            solid.toSector(point).apply(point));
                                    return sum(reading.unknowns(), reading.values());
                                })
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Complex sum(int[] unknowns, double[] weights) {
        double[] values = nodal.get().values;
        double real = 0;
        double imaginary = 0;
        for (int node = 0; node < weights.length; node++) {
            real += weights[node] * values[2 * unknowns[node]];
            imaginary += weights[node] * values[2 * unknowns[node] + 1];
        }
        return new Complex(real, imaginary);
    }

    @Override
    public List<Complex> velocity(Point3 point) {
        Frame toSector = solid.toSector(point);
        PointValues.Reading reading = nodal.get().places.at(toSector.apply(point));
        List<Point3> gradients = reading.gradients();
        return Stream.of(toSector.x(), toSector.y(), toSector.z())
                .map(axis -> sum(
                                reading.unknowns(),
                                gradients.stream().mapToDouble(axis::dot).toArray())
                        .multiply(perGradient))
                .toList();
    }

    @Override
    public Optional<Powers> powers() {
        return Optional.of(powers.get());
    }
}
