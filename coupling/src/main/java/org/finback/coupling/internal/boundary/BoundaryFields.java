package org.finback.coupling.internal.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.kind.PartFields;
import org.finback.subdomains.internal.field.BoundaryFarField;
import org.finback.subdomains.internal.field.BoundaryField;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.part.Powers;
import org.finback.subdomains.internal.problem.PartProblem;

/** A meshed part's fields, from the solves that are still at hand or else from new ones. */
final class BoundaryFields implements PartFields {
    private final BoundaryPart part;
    private final PartProblem problem;
    private final LinearAlgebra algebra;

    BoundaryFields(BoundaryPart part, LinearAlgebra algebra) {
        this.part = part;
        this.algebra = algebra;
        problem = part.problem();
    }

    /** Where the blends' solves are gone and the frequencies are fewer, each of those is solved on its own. */
    @Override
    public ZMatrixRMaj unknowns(List<Blend> blends, List<ZMatrixRMaj> inputs) {
        List<Blend> exact =
                blends.stream().map(blend -> Blend.exact(blend.frequency())).toList();
        List<Blend> chosen = missing(exact) <= missing(blends) ? exact : blends;
        var times = new TravelTimes(problem, List.of());
        SortedMap<Double, Map<Integer, ZMatrixRMaj>> shares = new TreeMap<>();
        for (int place = 0; place < chosen.size(); place++) {
            Blend blend = chosen.get(place);
            for (int sample = 0; sample < blend.samples().length; sample++) {
                Complex factor = blend.factor(sample);
                ZMatrixRMaj delayed = times.delayed(inputs.get(place), blend.samples()[sample], blend.frequency());
                shares.computeIfAbsent(blend.samples()[sample], unused -> new TreeMap<>())
                        .put(place, Matrices.scale(factor.getReal(), factor.getImaginary(), delayed));
            }
        }
        var unknowns = new ZMatrixRMaj(problem.unknowns(), chosen.size());
        shares.forEach((sampled, byPlace) -> {
            var weighted = new ZMatrixRMaj(problem.columns().count(), chosen.size());
            byPlace.forEach((place, share) -> Matrices.insert(share, weighted, 0, place));
            algebra.multiplyAdd(1, part.maps().boundary(part.job(sampled)), weighted, unknowns);
        });
        return unknowns;
    }

    private long missing(List<Blend> blends) {
        return blends.stream()
                .flatMapToDouble(blend -> Arrays.stream(blend.samples()))
                .distinct()
                .filter(frequency -> !part.maps().hasBoundary(part.job(frequency)))
                .count();
    }

    @Override
    public Maker at(double frequency) {
        var law = new Lazy<>(() -> new BoundaryLaw(problem, frequency));
        return (unknowns, inputs, far) -> new Drawn(
                new BoundaryField(law.get(), unknowns, inputs, far),
                problem.region().unbounded());
    }

    @Override
    public Optional<FarField> far(double frequency, ZMatrixRMaj values) {
        return part.outputs().pattern().map(pattern -> BoundaryFarField.of(problem, pattern, frequency, values));
    }

    /** A field in the plane of its drawing, where z is 0. */
    private record Drawn(BoundaryField field, boolean open) implements PartField {
        @Override
        public List<Complex> pressures(List<Point3> points, Workers workers) {
            return field.pressures(points.stream().map(Point3::inPlane).toList(), workers);
        }

        @Override
        public List<Complex> velocity(Point3 point) {
            List<Complex> velocity = field.velocity(point.inPlane());
            return List.of(velocity.get(0), velocity.get(1), Complex.ZERO);
        }

        @Override
        public Optional<Powers> powers() {
            return Optional.of(field.powers());
        }

        @Override
        public Optional<FarField> farField() {
            return open ? Optional.of(field.far()) : Optional.empty();
        }
    }
}
