package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;
import org.finback.subdomains.internal.map.PartProblem;
import org.finback.subdomains.internal.map.PortBasis;
import org.jspecify.annotations.Nullable;

/**
 * Errors of relative size 1 in every part, whose effect on the results tells how much the device magnifies real ones:
 * through a resonance, along a chain, or at a quiet probe. A mesh errs in a port's inertia and in a part's compliance; a
 * fit errs in the map's entries. Each is tried with one sign throughout and with mixed phases, lest they cancel by chance.
 */
final class Disturbance {
    private static final int KINDS = 4;

    /** Along a smooth duct, a mesh errs this many times less for each width than it does at a corner. */
    private static final double SHARE_ALONG = 50;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final List<@Nullable ZMatrixRMaj> terms = new ArrayList<>();
    private final double wavenumber;

    /** The device as it is driven, and as seen from its first channel if it has any. */
    private final int fields;

    Disturbance(
            Plan plan, List<ZMatrixRMaj> kinds, List<ZMatrixRMaj> incoming, double wavenumber, LinearAlgebra algebra) {
        this.wavenumber = wavenumber;
        fields = Math.min(2, incoming.get(0).numCols);
        for (Instance instance : plan.instances()) {
            ZMatrixRMaj map = kinds.get(instance.variant());
            ZMatrixRMaj data = Matrices.block(incoming.get(terms.size()), 0, 0, map.numRows, fields);
            terms.add(term(
                    plan.variants().get(instance.variant()).problem(),
                    instance.variant(),
                    map,
                    data,
                    algebra.multiply(map, data)));
        }
        terms.addAll(Collections.nCopies(plan.outlets().size(), null));
    }

    List<@Nullable ZMatrixRMaj> terms() {
        return terms;
    }

    int columns() {
        return KINDS * fields;
    }

    private ZMatrixRMaj term(
            PartProblem problem, int variant, ZMatrixRMaj map, ZMatrixRMaj data, ZMatrixRMaj pressure) {
        var term = new ZMatrixRMaj(map.numRows, columns());
        for (Map.Entry<Integer, PortBasis> port : problem.surroundings().bases().entrySet()) {
            double width = problem.contour().length(port.getKey());
            double depth = problem.region().unbounded()
                    ? Double.POSITIVE_INFINITY
                    : problem.contour().area() / width;
            double length = problem.region().unbounded()
                    ? 0
                    : Math.min(depth, problem.contour().perimeter() / 2);
            double compliance = wavenumber * Math.min(1, wavenumber * depth);
            double cosine = Math.cos(GOLDEN_ANGLE * (1 + 7 * variant + port.getKey()));
            double sine = Math.sin(GOLDEN_ANGLE * (1 + 7 * variant + port.getKey()));
            for (int mode = 0; mode < port.getValue().size(); mode++) {
                int row = problem.inputs().firstMode(port.getKey()) + mode;
                double own = Matrices.abs(map, row, row);
                double inertia = Math.min(own, Math.min(width, depth) + length / SHARE_ALONG);
                for (int field = 0; field < fields; field++) {
                    double pressureReal = pressure.getReal(row, field);
                    double pressureImaginary = pressure.getImag(row, field);
                    double fluxReal = data.getReal(row, field) + wavenumber * pressureImaginary;
                    double fluxImaginary = data.getImag(row, field) - wavenumber * pressureReal;
                    double meshReal = inertia * fluxReal + own * compliance * pressureReal;
                    double meshImaginary = inertia * fluxImaginary + own * compliance * pressureImaginary;
                    set(term, row, KINDS * field, meshReal, meshImaginary, cosine, sine);
                    set(
                            term,
                            row,
                            KINDS * field + 2,
                            own * data.getReal(row, field),
                            own * data.getImag(row, field),
                            cosine,
                            sine);
                }
            }
        }
        return term;
    }

    private static void set(
            ZMatrixRMaj term, int row, int column, double real, double imaginary, double cosine, double sine) {
        term.set(row, column, real, imaginary);
        term.set(row, column + 1, cosine * real - sine * imaginary, cosine * imaginary + sine * real);
    }

    /** The largest effect of the mesh's or the fit's errors: on the probes relative to a scale, and on the power waves. */
    double gain(boolean mesh, ZMatrixRMaj probes, double scale, ZMatrixRMaj waves) {
        int first = mesh ? 0 : 2;
        double atProbes = scale > 0 ? Outcome.largest(Matrices.block(probes, 0, first, probes.numRows, 2)) / scale : 0;
        return fields < 2
                ? atProbes
                : Math.max(atProbes, Outcome.largest(Matrices.block(waves, 0, KINDS + first, waves.numRows, 2)));
    }
}
