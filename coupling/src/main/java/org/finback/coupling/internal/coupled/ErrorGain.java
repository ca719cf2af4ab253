package org.finback.coupling.internal.coupled;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.training.JointBases;
import org.finback.coupling.internal.training.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * Errors of relative size 1 in every part, whose effect on the results tells how much the device magnifies real ones:
 * through a resonance, along a chain, or at a quiet probe. A mesh errs in a port's inertia and in a part's compliance; a
 * fit errs in the map's entries. Each is tried with one sign throughout and with mixed phases, lest they cancel by chance.
 */
final class ErrorGain {

    /** The mesh's errors and the fit's, each with one sign and with mixed phases. */
    private static final int KINDS = 4;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final List<@Nullable ZMatrixRMaj> terms = new ArrayList<>();
    private final double frequency;
    private final double wavenumber;

    /** How many are tried, of the device as it is driven and as seen from each of its channels. */
    private final int fields;

    /** The largest incoming datum of each of those. */
    private final double[] sizes;

    ErrorGain(
            Plan plan,
            JointBases bases,
            List<ZMatrixRMaj> kinds,
            List<ZMatrixRMaj> incoming,
            double frequency,
            LinearAlgebra algebra) {
        this.frequency = frequency;
        wavenumber = plan.conditions().medium().wavenumber(frequency);
        fields = incoming.get(0).numCols;
        sizes = largestByColumn(incoming, fields);
        for (Instance instance : plan.instances()) {
            ZMatrixRMaj map = kinds.get(instance.model());
            ZMatrixRMaj data = incoming.get(terms.size());
            terms.add(term(
                    plan.sites().get(instance.model()),
                    instance.model(),
                    bases.kinds().get(instance.model()),
                    plan.models().get(instance.model()).mesh(),
                    map,
                    data,
                    algebra.multiply(map, data)));
        }
        terms.addAll(
                Collections.nCopies(plan.terminals().size() + plan.screens().size(), null));
    }

    List<@Nullable ZMatrixRMaj> terms() {
        return terms;
    }

    int columns() {
        return KINDS * fields;
    }

    private ZMatrixRMaj term(
            PartSite site,
            int model,
            Reduction reduction,
            Optional<PartMesh> mesh,
            ZMatrixRMaj map,
            ZMatrixRMaj data,
            ZMatrixRMaj pressure) {
        var term = new ZMatrixRMaj(map.numRows, columns());
        for (int index = 0; index < site.ports().size(); index++) {
            SitePort port = site.ports().get(index);
            PartMesh.PortError error =
                    mesh.map(own -> own.error(port, frequency)).orElse(PartMesh.PortError.NONE);
            double compliance = error.compliance();
            double cosine = Math.cos(GOLDEN_ANGLE * (1 + 7 * model + index));
            double sine = Math.sin(GOLDEN_ANGLE * (1 + 7 * model + index));
            int[] rows = reduction.range(port.firstRow(), port.size());
            for (int row = rows[0]; row < rows[1]; row++) {
                double own = Matrices.abs(map, row, row);
                double inertia = Math.min(own, error.inertia());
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

    /** The largest effect of the mesh's or the fit's errors on some results, which have a column for each term. */
    double largest(boolean mesh, ZMatrixRMaj shifts) {
        double largest = 0;
        for (int column = mesh ? 0 : 2; column < columns(); column += KINDS) {
            largest = Math.max(largest, FrequencyResult.largest(Matrices.block(shifts, 0, column, shifts.numRows, 2)));
        }
        return largest;
    }

    /** The largest effect of the mesh's errors on the data of any connection, relative to the largest of those. */
    double resonance(List<ZMatrixRMaj> disturbed) {
        double[] shifts = largestByColumn(disturbed, columns());
        double resonance = 0;
        for (int field = 0; field < fields; field++) {
            double shift = Math.max(shifts[KINDS * field], shifts[KINDS * field + 1]);
            resonance = sizes[field] == 0 ? resonance : Math.max(resonance, shift / sizes[field]);
        }
        return resonance;
    }

    private static double[] largestByColumn(List<ZMatrixRMaj> matrices, int columns) {
        double[] largest = new double[columns];
        for (ZMatrixRMaj matrix : matrices) {
            for (int at = 0; at < matrix.getDataLength(); at += 2 * columns) {
                for (int part = 0; part < 2 * columns; part++) {
                    largest[part / 2] = Math.max(largest[part / 2], Math.abs(matrix.data[at + part]));
                }
            }
        }
        return largest;
    }
}
