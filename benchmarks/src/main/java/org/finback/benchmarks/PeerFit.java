package org.finback.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.examples.Paper;

/** The help that an expert would give a finite element code: a few solves, joined by a rational fit in the root of the frequency (set-valued AAA). */
final class PeerFit {
    private static final double CLOSE_ENOUGH = 1e-10;

    private final LinearAlgebra algebra = new DefaultAlgebra(Workers.SERIAL);
    private final double[] roots;
    private final ZMatrixRMaj values;
    private final List<Integer> support = new ArrayList<>();
    private ZMatrixRMaj weights = Matrices.realRow(1);

    /** Takes the pressures at the probes, for each of some frequencies. */
    PeerFit(double[] frequencies, List<List<Complex>> pressures) {
        roots = Arrays.stream(frequencies).map(Math::sqrt).toArray();
        values = Matrices.stacked(pressures.stream()
                .map(row -> new EntryWriter().values(row).entry().get(0))
                .toArray(ZMatrixRMaj[]::new));
        support.add(0);
        while (support.size() < 0.75 * roots.length) {
            double[] errors = IntStream.range(0, roots.length)
                    .mapToDouble(sample -> Paper.error(at(frequencies[sample]), pressures.get(sample)))
                    .toArray();
            int worst = IntStream.range(0, roots.length)
                    .reduce((best, sample) -> errors[sample] > errors[best] ? sample : best)
                    .orElseThrow();
            if (errors[worst] < CLOSE_ENOUGH) {
                break;
            }
            support.add(worst);
            weights = weights();
        }
    }

    /** The least singular vector of the Loewner matrix. */
    private ZMatrixRMaj weights() {
        int[] rest = IntStream.range(0, roots.length)
                .filter(sample -> !support.contains(sample))
                .toArray();
        var loewner = new ZMatrixRMaj(Math.max(support.size(), rest.length * values.numCols), support.size());
        for (int row = 0; row < rest.length * values.numCols; row++) {
            int sample = rest[row / values.numCols];
            int probe = row % values.numCols;
            for (int column = 0; column < support.size(); column++) {
                int other = support.get(column);
                Matrices.add(
                        loewner,
                        row,
                        column,
                        Matrices.get(values, sample, probe)
                                .subtract(Matrices.get(values, other, probe))
                                .divide(roots[sample] - roots[other]));
            }
        }
        ZMatrixRMaj least = Matrices.rows(algebra.singularValues(loewner).right(), support.size() - 1, 1);
        CommonOps_ZDRM.conjugate(least, least);
        return least;
    }

    List<Complex> at(double frequency) {
        var sum = new ZMatrixRMaj(1, values.numCols);
        Complex denominator = Complex.ZERO;
        for (int place = 0; place < support.size(); place++) {
            double distance = Math.sqrt(frequency) - roots[support.get(place)];
            Complex factor = Matrices.get(weights, 0, place).divide(distance == 0 ? 1e-100 : distance);
            Matrices.addRow(factor, values, support.get(place), sum, 0);
            denominator = denominator.add(factor);
        }
        Complex total = denominator;
        return IntStream.range(0, sum.numCols)
                .mapToObj(probe -> Matrices.get(sum, 0, probe).divide(total))
                .toList();
    }
}
