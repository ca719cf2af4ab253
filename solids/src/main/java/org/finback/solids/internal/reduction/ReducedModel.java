package org.finback.solids.internal.reduction;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.solids.internal.sparse.RealBlocks;

/**
 * The equations (K + Σ θⱼ Aⱼ) y = B x in a few vectors. Only the factors θ depend on the frequency. The first term is the mass.
 *
 * @param loads B, with a column for each input
 */
public record ReducedModel(DMatrixRMaj stiffness, List<DMatrixRMaj> terms, DMatrixRMaj loads) {
    /**
     * The solution for each input.
     *
     * @throws SingularSystemException at a resonance with no loss
     */
    public ZMatrixRMaj solve(List<Complex> factors, LinearAlgebra algebra) {
        ZMatrixRMaj matrix = RealBlocks.complex(stiffness);
        for (int term = 0; term < terms.size(); term++) {
            double[] entries = terms.get(term).data;
            double real = factors.get(term).getReal();
            double imaginary = factors.get(term).getImaginary();
            for (int index = 0; index < stiffness.getNumElements(); index++) {
                matrix.data[2 * index] += real * entries[index];
                matrix.data[2 * index + 1] += imaginary * entries[index];
            }
        }
        return algebra.factor(matrix).solve(RealBlocks.complex(loads));
    }

    /** ȳᵀ A y for each column y. */
    public static double[] energies(DMatrixRMaj matrix, ZMatrixRMaj solutions, RealAlgebra algebra) {
        DMatrixRMaj pairs = RealBlocks.pairs(solutions);
        DMatrixRMaj product = algebra.multiply(matrix, false, pairs, false);
        double[] energies = new double[solutions.numCols];
        for (int index = 0; index < pairs.getNumElements(); index++) {
            energies[index % pairs.numCols / 2] += pairs.data[index] * product.data[index];
        }
        return energies;
    }

    public void write(EntryWriter writer) {
        writer.number(terms.size()).matrix(RealBlocks.complex(stiffness)).matrix(RealBlocks.complex(loads));
        terms.forEach(term -> writer.matrix(RealBlocks.complex(term)));
    }

    public static ReducedModel read(EntryReader reader) {
        int count = reader.count();
        DMatrixRMaj stiffness = RealBlocks.real(reader.matrix());
        DMatrixRMaj loads = RealBlocks.real(reader.matrix());
        return new ReducedModel(
                stiffness,
                Stream.generate(() -> RealBlocks.real(reader.matrix()))
                        .limit(count)
                        .toList(),
                loads);
    }
}
