package org.finback.solids.internal.radiation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.solids.internal.sparse.RealBlocks;

/**
 * Galerkin's matrix ∬ ψᵢ ψⱼ exp(−ikr)/(2πr) of some faces, for every k up to a highest. What it has beyond its static part, over k, is an entire
 * function of k, and is interpolated at Chebyshev's points.
 *
 * @param samples the static part, and then that function at each point
 */
record RayleighMatrix(double highest, List<ZMatrixRMaj> samples) {
    /** Points beyond half the radians across all faces. With so many the error is below 1e-7. */
    private static final int SPARE = 10;

    /** The rows that one thread takes at a time. */
    private static final int STRIP = 64;

    /** Takes a fine rule for the static part, and a coarser one for the rest. */
    static RayleighMatrix of(
            Apertures fine, Apertures coarse, double highest, double size, RealAlgebra algebra, Workers workers) {
        List<ZMatrixRMaj> samples = new ArrayList<>(List.of(RealBlocks.complex(
                galerkin(fine, point -> fine.staticWeights(fine.position(point)), 1, algebra, workers)
                        .get(0))));
        int count = SPARE + (int) (0.6 * highest * size);
        for (int sample = 0; sample < count; sample++) {
            double wavenumber = node(sample, count) * highest;
            List<DMatrixRMaj> both = galerkin(
                    coarse, point -> coarse.waveWeights(coarse.position(point), wavenumber), 2, algebra, workers);
            ZMatrixRMaj matrix = RealBlocks.complex(both.get(0));
            Matrices.addScaled(0, 1, RealBlocks.complex(both.get(1)), matrix);
            samples.add(Matrices.scale(1 / wavenumber, 0, matrix));
        }
        return new RayleighMatrix(highest, samples);
    }

    private static double node(int sample, int count) {
        return (1 - Math.cos(Math.PI * (sample + 0.5) / count)) / 2;
    }

    /** Takes each point's weights of the inner integral, with one or two parts in turn, and gives a symmetric matrix for each part. */
    private static List<DMatrixRMaj> galerkin(
            Apertures faces, IntFunction<double[]> inner, int parts, RealAlgebra algebra, Workers workers) {
        List<DMatrixRMaj> potentials = Stream.generate(() -> new DMatrixRMaj(faces.size(), faces.values.numCols))
                .limit(parts)
                .toList();
        workers.forEach((faces.size() + STRIP - 1) / STRIP, strip -> {
            int first = strip * STRIP;
            List<double[]> rows = IntStream.range(first, Math.min(faces.size(), first + STRIP))
                    .mapToObj(inner)
                    .toList();
            for (int part = 0; part < parts; part++) {
                var block = new DMatrixRMaj(rows.size(), faces.size());
                for (int row = 0; row < block.numRows; row++) {
                    double[] own = rows.get(row);
                    double weight = faces.weights[first + row] / (4 * Math.PI);
                    for (int point = 0; point < block.numCols; point++) {
                        block.data[row * block.numCols + point] = weight * own[parts * point + part];
                    }
                }
                CommonOps_DDRM.insert(
                        algebra.multiply(block, false, faces.values, false), potentials.get(part), first, 0);
            }
        });
        return potentials.stream()
                .map(own -> algebra.multiply(faces.values, true, own, false))
                .map(half -> CommonOps_DDRM.add(half, CommonOps_DDRM.transpose(half, null), null))
                .toList();
    }

    ZMatrixRMaj at(double wavenumber) {
        int count = samples.size() - 1;
        double[] weights = new double[count];
        for (int sample = 0; sample < count; sample++) {
            double gap = wavenumber / highest - node(sample, count);
            weights[sample] =
                    (sample % 2 == 0 ? 1 : -1) * Math.sin(Math.PI * (sample + 0.5) / count) / (gap == 0 ? 1e-100 : gap);
        }
        double sum = Arrays.stream(weights).sum();
        ZMatrixRMaj matrix = samples.get(0).copy();
        IntStream.range(0, count)
                .forEach(sample ->
                        Matrices.addScaled(wavenumber * weights[sample] / sum, 0, samples.get(sample + 1), matrix));
        return matrix;
    }
}
