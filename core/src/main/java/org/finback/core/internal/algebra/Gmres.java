package org.finback.core.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;

/**
 * The generalized minimal residual method of Saad and Schultz, with no restarts.
 *
 * @param solution the last iterate
 * @param residuals the relative residual after each iteration
 */
public record Gmres(ZMatrixRMaj solution, List<Double> residuals) {
    /** Iterates from zero until the relative residual meets the tolerance, or the iterations run out. */
    public static Gmres solve(
            UnaryOperator<ZMatrixRMaj> operator, ZMatrixRMaj right, double tolerance, int mostIterations) {
        double norm = NormOps_ZDRM.normF(right);
        List<ZMatrixRMaj> basis = new ArrayList<>();
        List<Complex[]> triangle = new ArrayList<>();
        List<Rotation> rotations = new ArrayList<>();
        List<Double> residuals = new ArrayList<>();
        Complex[] reduced = new Complex[mostIterations + 1];
        reduced[0] = new Complex(norm);
        ZMatrixRMaj next = right.copy();
        double length = norm;
        for (int step = 0; step < mostIterations && reduced[step].abs() > tolerance * norm; step++) {
            basis.add(Matrices.scale(1 / length, 0, next));
            next = operator.apply(next);
            Complex[] column = orthogonalize(next, basis);
            length = NormOps_ZDRM.normF(next);
            column[step + 1] = new Complex(length);
            for (int row = 0; row < step; row++) {
                rotations.get(row).apply(column, row);
            }
            double radius = Math.hypot(column[step].abs(), length);
            rotations.add(new Rotation(column[step].divide(radius), length / radius));
            rotations.get(step).apply(column, step);
            reduced[step + 1] = Complex.ZERO;
            rotations.get(step).apply(reduced, step);
            triangle.add(column);
            residuals.add(reduced[step + 1].abs() / norm);
        }
        var solution = new ZMatrixRMaj(right.numRows, 1);
        for (int column = triangle.size() - 1; column >= 0; column--) {
            Complex factor = reduced[column].divide(triangle.get(column)[column]);
            for (int row = 0; row < column; row++) {
                reduced[row] = reduced[row].subtract(factor.multiply(triangle.get(column)[row]));
            }
            Matrices.addScaled(factor.getReal(), factor.getImaginary(), basis.get(column), solution);
        }
        return new Gmres(solution, List.copyOf(residuals));
    }

    /** Gram and Schmidt's method, twice over. */
    private static Complex[] orthogonalize(ZMatrixRMaj vector, List<ZMatrixRMaj> basis) {
        Complex[] column = new Complex[basis.size() + 1];
        for (int pass = 0; pass < 2; pass++) {
            for (int row = 0; row < basis.size(); row++) {
                Complex share = Matrices.removeShare(basis.get(row), vector);
                column[row] = pass == 0 ? share : column[row].add(share);
            }
        }
        return column;
    }

    private record Rotation(Complex cosine, double sine) {
        void apply(Complex[] vector, int row) {
            Complex upper = vector[row];
            vector[row] = cosine.conjugate().multiply(upper).add(vector[row + 1].multiply(sine));
            vector[row + 1] = cosine.multiply(vector[row + 1]).subtract(upper.multiply(sine));
        }
    }
}
