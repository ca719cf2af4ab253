package org.finback.coupling.internal.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.RealVectors;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * A few real, orthonormal sums of a joint's functions. Matching in these is still a Galerkin method, and so still conserves power and
 * is reciprocal.
 *
 * @param functions by the joint's function and the sum; the identity if all are kept
 * @param leaders for each sum, one of the joint's functions whose signs it has
 * @param influence the share of a pressure outside it that shows in the results
 */
record TrainedBasis(ZMatrixRMaj functions, int[] leaders, double influence) {
    /**
     * The influence where no probe or source is near the joint. A pressure outside the basis then meets only the part of a probe's own
     * field that lies outside too. It is set on resonators and phase plugs; the check of each new fit and the benchmark "sweep-survey" hold it to account.
     */
    private static final double DISTANT = 0.01;

    /**
     * Every basis spans so many low polynomials, to this error. A mode that the device hardly drives, such as an odd one behind a
     * symmetric neck, may yet resonate between the frequencies of the training.
     */
    private static final int POLYNOMIALS = 4;

    /** A basis holds the low polynomials to this error, whether or not the training showed them. */
    private static final double POLYNOMIAL_ERROR = 1e-3;

    /** A basis that keeps a larger share of the functions is not worth having. */
    private static final double MOST_KEPT = 0.8;

    static TrainedBasis whole(int size) {
        return new TrainedBasis(CommonOps_ZDRM.identity(size), Matrices.range(0, size), 0);
    }

    /**
     * Spans the pressures that were seen on a joint to a relative error, and then the fluxes. A flux in a function that varies on a
     * length ℓ counts by √(ℓ × width), which is the energy norm on the scale of a pressure.
     */
    static TrainedBasis of(JointClass joint, List<Traces> traces, PortBasis port, double width, double error) {
        double influence = port.isCompact() ? DISTANT : 1;
        double threshold = error / influence;
        List<JointClass.End> ends =
                joint.ends().stream().filter(end -> end.kind() < traces.size()).toList();
        List<double[]> sums = new ArrayList<>();
        IntStream.Builder leaders = IntStream.builder();
        for (int[] group : joint.groups()) {
            double[] plain = new double[group.length];
            Arrays.fill(plain, 1);
            double[] energy = Arrays.stream(group)
                    .mapToDouble(function -> Math.sqrt(width
                            * Math.min(
                                    width,
                                    traces.get(ends.get(0).kind())
                                            .length(ends.get(0).offset() + function))))
                    .toArray();
            List<double[]> ofPressures = new ArrayList<>();
            List<double[]> pressures = candidates(ends, kind -> traces.get(kind).pressures(), group, plain, threshold);
            for (int degree = 0; degree < POLYNOMIALS; degree++) {
                double[] all = port.polynomial(degree);
                pressures.add(Arrays.stream(group)
                        .mapToDouble(function -> all[function] / Math.max(threshold, POLYNOMIAL_ERROR))
                        .toArray());
            }
            RealVectors.acceptGreedily(ofPressures, pressures);

            List<double[]> fluxes = candidates(ends, kind -> traces.get(kind).data(), group, energy, threshold);
            List<double[]> chosen = new ArrayList<>();
            for (double[] vector : ofPressures) {
                Arrays.setAll(vector, index -> vector[index] * energy[index]);
                RealVectors.accept(vector, chosen, fluxes);
            }
            RealVectors.acceptGreedily(chosen, fluxes);
            chosen.forEach(vector -> Arrays.setAll(vector, index -> vector[index] / energy[index]));
            RealVectors.separateScales(chosen);
            for (double[] vector : chosen) {
                double[] sum = new double[joint.size()];
                for (int index = 0; index < group.length; index++) {
                    sum[group[index]] = vector[index];
                }
                sums.add(sum);
                leaders.add(group[0]);
            }
        }
        if (sums.isEmpty() || sums.size() > MOST_KEPT * joint.size()) {
            return whole(joint.size());
        }
        ZMatrixRMaj rows = Matrices.stacked(sums.stream().map(Matrices::realRow).toArray(ZMatrixRMaj[]::new));
        return new TrainedBasis(
                CommonOps_ZDRM.transpose(rows, null), leaders.build().toArray(), influence);
    }

    /** The real and the imaginary parts of some traces, scaled so that a remainder below 1 does not matter. */
    private static List<double[]> candidates(
            List<JointClass.End> ends,
            IntFunction<List<ZMatrixRMaj>> traces,
            int[] group,
            double[] scales,
            double threshold) {
        List<double[]> candidates = new ArrayList<>();
        for (JointClass.End end : ends) {
            for (ZMatrixRMaj trace : traces.apply(end.kind())) {
                for (int part = 0; part < 2; part++) {
                    double[] vector = new double[group.length];
                    for (int index = 0; index < group.length; index++) {
                        vector[index] =
                                trace.data[2 * (end.offset() + group[index]) + part] * scales[index] / threshold;
                    }
                    candidates.add(vector);
                }
            }
        }
        return candidates;
    }
}
