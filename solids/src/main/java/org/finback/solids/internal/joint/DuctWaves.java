package org.finback.solids.internal.joint;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.ports.EndlessDuct;
import org.finback.solids.internal.face.FaceBasis;

/** The waves that a port's higher modes send into an endless rigid duct. */
public final class DuctWaves {
    private DuctWaves() {}

    /** The matrix that multiplies each higher mode by a function of its β, and the other functions by 0. */
    public static ZMatrixRMaj matrix(FaceBasis basis, double wavenumber, UnaryOperator<Complex> factor) {
        FaceBasis.Modes modes = basis.higherModes();
        var matrix = new ZMatrixRMaj(basis.size(), basis.size());
        for (int mode = 0; mode < modes.shapes().length; mode++) {
            Complex own = factor.apply(EndlessDuct.along(modes.cutOn()[mode], wavenumber));
            double[] shape = modes.shapes()[mode];
            for (int row = 0; row < shape.length; row++) {
                for (int column = 0; column < shape.length; column++) {
                    double product = shape[row] * shape[column];
                    Matrices.add(matrix, row, column, product * own.getReal(), product * own.getImaginary());
                }
            }
        }
        return matrix;
    }
}
