package org.finback.solids.internal.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.parallel.Workers;
import org.finback.solids.internal.sparse.Dissection;
import org.finback.solids.internal.sparse.RealBlocks;
import org.finback.solids.internal.sparse.SparseCholesky;
import org.finback.solids.internal.sparse.SparseMatrix;

/**
 * Finds a few vectors in which a band's solutions lie. It factors one real, positive definite matrix P = K + Σ γⱼ Aⱼ, whose γ are about the sizes of
 * the factors θ. Then it solves the reduced equations for random inputs at some frequencies, and adds P⁻¹ times their residuals, until those are small.
 */
public final class Reducer {
    /** The frequencies that one round tries. */
    public static final int AT_ONCE = 8;

    /** It bounds the time of each later solve. A solid that needs more is several wavelengths across in every direction. */
    public static final int MOST_VECTORS = 1600;

    /** Vectors that are added in one step differ in size by no more than this, or they would not be orthogonal enough. */
    private static final double RANGE = 1e-4;

    /** What is left of a static solution below this share of it is rounding. */
    private static final double INDEPENDENT = 1e-7;

    /** Vectors are added until the residual is this much below its limit, so that the next random inputs seldom exceed that. */
    private static final double MARGIN = 3;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Problem problem;
    private final double[] weights;
    private final SparseMatrix preconditioner;
    private final SparseCholesky factors;
    private final LinearAlgebra algebra;
    private final RealAlgebra real;
    private final Workers workers;
    private final Subspace vectors;
    private final Random random = new Random(1);

    /** P and then each term, in the vectors. */
    private final List<DMatrixRMaj> projected = new ArrayList<>();

    /** How many vectors the last round added. */
    private int added;

    /**
     * The equations in all their unknowns.
     *
     * @param stiffness it is overwritten
     * @param terms the mass first
     * @param importance for each input, how strongly it may be driven beside the others
     * @param factors the θ at a frequency
     * @param leastMass a factor for the mass that keeps P well away from singular
     */
    public record Problem(
            SparseMatrix stiffness,
            List<SparseMatrix> terms,
            DMatrixRMaj loads,
            double[] importance,
            DoubleFunction<List<Complex>> factors,
            double leastMass) {}

    /** The equations, and the vectors that they are in. */
    public record Reduced(ReducedModel model, Subspace vectors) {}

    private Reducer(
            Problem problem, Dissection.Front front, double[] frequencies, LinearAlgebra algebra, Workers workers) {
        this.problem = problem;
        this.algebra = algebra;
        this.workers = workers;
        real = algebra.real();
        double highest = frequencies[frequencies.length - 1];
        weights = problem.factors.apply(frequencies[frequencies.length / 2]).stream()
                .mapToDouble(Complex::abs)
                .toArray();
        weights[0] = Math.max(
                problem.leastMass, problem.factors.apply(highest).get(0).abs());
        preconditioner = problem.stiffness;
        for (int term = 0; term < weights.length; term++) {
            preconditioner.add(weights[term], problem.terms.get(term));
        }
        factors = new SparseCholesky(preconditioner, front, real, workers);
        vectors = new Subspace(preconditioner.rows().length, real, workers);
        IntStream.rangeClosed(0, weights.length).forEach(term -> projected.add(new DMatrixRMaj(0, 0)));
    }

    /** Takes rising frequencies, and the residual that may be left at them as a share of a solution's energy norm. */
    public static Reduced reduce(
            Problem problem,
            Dissection.Front front,
            double[] frequencies,
            double residual,
            LinearAlgebra algebra,
            Workers workers) {
        var reducer = new Reducer(problem, front, frequencies, algebra, workers);
        reducer.start();
        int needed = frequencies.length <= AT_ONCE ? 1 : 2;
        for (int round = 0, clean = 0;
                clean < needed && problem.loads.numCols > 0 && reducer.vectors.size() < MOST_VECTORS;
                round++) {
            clean = reducer.improve(chosen(frequencies, round), residual / MARGIN) < residual ? clean + 1 : 0;
        }
        return new Reduced(reducer.model(), reducer.vectors);
    }

    /** All, or the highest and others that are new in each round. */
    private static double[] chosen(double[] frequencies, int round) {
        return frequencies.length <= AT_ONCE
                ? frequencies
                : IntStream.range(0, AT_ONCE)
                        .mapToDouble(index -> frequencies[
                                index == 0
                                        ? frequencies.length - 1
                                        : (int) (((index - 1 + round * GOLDEN % 1) / (AT_ONCE - 1))
                                                * frequencies.length)])
                        .toArray();
    }

    /** The constant comes first, so that a closed solid's compliance is exact. Then come the static answers to all inputs. */
    private void start() {
        var constant = new DMatrixRMaj(preconditioner.rows().length, 1);
        Arrays.fill(constant.data, 1);
        extend(constant, 0);
        DMatrixRMaj answers = factors.solve(problem.loads);
        double[] energies = new double[answers.numCols];
        for (int index = 0; index < answers.getNumElements(); index++) {
            energies[index % energies.length] += answers.data[index] * problem.loads.data[index];
        }
        for (int index = 0; index < answers.getNumElements(); index++) {
            answers.data[index] /= Math.sqrt(Math.max(Double.MIN_NORMAL, energies[index % energies.length]));
        }
        extend(answers, INDEPENDENT);
        added = vectors.size();
    }

    private ReducedModel model() {
        DMatrixRMaj stiffness = projected.get(0).copy();
        for (int term = 0; term < weights.length; term++) {
            CommonOps_DDRM.addEquals(stiffness, -weights[term], projected.get(term + 1));
        }
        // The constant has no gradient. Rounding would otherwise act as a leak at low frequencies.
        for (int index = 0; index < stiffness.numRows; index++) {
            stiffness.set(0, index, 0);
            stiffness.set(index, 0, 0);
        }
        return new ReducedModel(
                stiffness,
                List.copyOf(projected.subList(1, projected.size())),
                vectors.products(preconditioner.rows(), problem.loads));
    }

    /** P⁻¹ times a residual is Σ (θⱼ − γⱼ) P⁻¹Aⱼ V y, but for what lies in the vectors already. It returns the largest. */
    private double improve(double[] frequencies, double residual) {
        ReducedModel model = model();
        int enough = Math.max(
                1,
                Math.min(
                        model.loads().numCols,
                        Math.max(model.loads().numCols, vectors.size() / 3) / frequencies.length + 1));
        // The last rounds add few vectors, and fewer tries find those too.
        int tries = Math.min(enough, Math.max(added, AT_ONCE) / frequencies.length + 1);
        List<List<Complex>> all =
                Arrays.stream(frequencies).mapToObj(problem.factors).toList();
        List<ZMatrixRMaj> solutions = workers.map(all, own -> unitSolutions(model, own));
        var mixed = new ZMatrixRMaj(vectors.size(), tries * frequencies.length);
        for (int place = 0; place < frequencies.length; place++) {
            var mix = new ZMatrixRMaj(model.loads().numCols, tries);
            Arrays.setAll(
                    mix.data,
                    index -> random.nextGaussian() * problem.importance[index / (2 * tries)] / Math.sqrt(2 * enough));
            Matrices.insert(algebra.multiply(solutions.get(place), mix), mixed, 0, place * tries);
        }
        DMatrixRMaj fields = vectors.times(RealBlocks.pairs(mixed));
        var loads = new DMatrixRMaj(fields.numRows, fields.numCols);
        for (int term = 0; term < weights.length; term++) {
            SparseMatrix matrix = problem.terms.get(term);
            double[] product = matrix.times(fields, workers).data;
            for (int column = 0; column < mixed.numCols; column++) {
                Complex factor = all.get(column / tries).get(term).subtract(weights[term]);
                for (int row = 0; row < matrix.rows().length; row++) {
                    int from = row * fields.numCols + 2 * column;
                    int to = matrix.rows()[row] * fields.numCols + 2 * column;
                    loads.data[to] += factor.getReal() * product[from] - factor.getImaginary() * product[from + 1];
                    loads.data[to + 1] += factor.getReal() * product[from + 1] + factor.getImaginary() * product[from];
                }
            }
        }
        DMatrixRMaj corrections = factors.solve(loads);
        CommonOps_DDRM.subtractEquals(corrections, vectors.times(vectors.products(preconditioner.rows(), loads)));
        int before = vectors.size();
        double largest = extend(corrections, residual);
        added = vectors.size() - before;
        return largest;
    }

    /** For each input, scaled to an energy of 1. They are zero at a resonance with no loss, which the neighbouring frequencies show. */
    private ZMatrixRMaj unitSolutions(ReducedModel model, List<Complex> own) {
        ZMatrixRMaj solutions;
        try {
            solutions = model.solve(own, algebra);
        } catch (SingularSystemException resonant) {
            return new ZMatrixRMaj(vectors.size(), model.loads().numCols);
        }
        double[] kinetic = ReducedModel.energies(model.stiffness(), solutions, real);
        double[] potential = ReducedModel.energies(model.terms().get(0), solutions, real);
        for (int index = 0; index < solutions.getDataLength(); index++) {
            int input = index / 2 % solutions.numCols;
            solutions.data[index] /= Math.sqrt(Math.max(
                    Double.MIN_NORMAL, Math.abs(kinetic[input]) + own.get(0).abs() * potential[input]));
        }
        return solutions;
    }

    /** Adds what some columns have beyond the vectors, until less than a size is left of each in the norm of P. It overwrites them, and returns the most that any had. */
    private double extend(DMatrixRMaj columns, double size) {
        double largest = 0;
        for (boolean more = columns.numCols > 0; more; ) {
            DMatrixRMaj weighted = preconditioner.times(columns, workers);
            DMatrixRMaj shares = vectors.products(preconditioner.rows(), weighted);
            DMatrixRMaj gram = real.multiply(columns, true, weighted, false);
            double before = CommonOps_DDRM.elementMaxAbs(gram);
            real.multiplyAdd(-1, shares, true, shares, false, gram);
            largest = Math.max(largest, Math.sqrt(CommonOps_DDRM.elementMaxAbs(gram)));
            double floor = Math.max(size, RANGE * Math.sqrt(before));
            DMatrixRMaj mix = Orthonormal.sums(gram, floor * floor);
            more = floor > size && (size > 0 || mix.numCols == 0);
            if (mix.numCols > 0 || more) {
                CommonOps_DDRM.subtractEquals(columns, vectors.times(shares));
            }
            if (mix.numCols > 0) {
                DMatrixRMaj fresh = real.multiply(columns, false, mix, false);
                append(fresh);
                real.multiplyAdd(-1, fresh, false, real.multiply(mix, true, gram, false), false, columns);
            }
        }
        return largest;
    }

    private void append(DMatrixRMaj fresh) {
        vectors.add(fresh);
        int size = vectors.size();
        int old = size - fresh.numCols;
        for (int term = 0; term < projected.size(); term++) {
            SparseMatrix matrix = term == 0 ? preconditioner : problem.terms.get(term - 1);
            DMatrixRMaj products = vectors.products(matrix.rows(), matrix.times(fresh, workers));
            var larger = new DMatrixRMaj(size, size);
            for (int row = 0; row < size; row++) {
                for (int column = 0; column <= row; column++) {
                    double entry = row < old ? projected.get(term).get(row, column) : products.get(column, row - old);
                    larger.set(row, column, entry);
                    larger.set(column, row, entry);
                }
            }
            projected.set(term, larger);
        }
    }
}
