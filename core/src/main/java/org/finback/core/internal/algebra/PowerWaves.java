package org.finback.core.internal.algebra;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** Power-normalized scattering matrices, whose ports have real reference impedances. */
public final class PowerWaves {
    private PowerWaves() {}

    /** From the references Z to R: K (S − Γ)(I − ΓS)⁻¹ K⁻¹, with the diagonal matrices Γ = (R − Z)/(R + Z) and K = (R + Z)/(2√(RZ)). */
    public static ZMatrixRMaj referred(ZMatrixRMaj matrix, double[] from, double[] to) {
        int size = from.length;
        var outgoing = new ZMatrixRMaj(size, size);
        var incoming = new ZMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            double gamma = (to[row] - from[row]) / (to[row] + from[row]);
            double scale = (to[row] + from[row]) / (2 * Math.sqrt(to[row] * from[row]));
            Matrices.addRow(scale, 0, matrix, row, outgoing, row);
            Matrices.add(outgoing, row, row, -scale * gamma, 0);
            Matrices.addRow(-scale * gamma, 0, matrix, row, incoming, row);
            Matrices.add(incoming, row, row, scale, 0);
        }
        return quotient(outgoing, incoming);
    }

    /** (z − I)(z + I)⁻¹, for impedances over their references. For admittances it is −S. */
    public static ZMatrixRMaj fromImpedances(ZMatrixRMaj normalized) {
        return quotient(Matrices.addIdentity(-1, normalized.copy()), Matrices.addIdentity(1, normalized.copy()));
    }

    private static ZMatrixRMaj quotient(ZMatrixRMaj numerator, ZMatrixRMaj denominator) {
        var inverse = new ZMatrixRMaj(numerator.numRows, numerator.numRows);
        var quotient = new ZMatrixRMaj(numerator.numRows, numerator.numRows);
        CommonOps_ZDRM.invert(denominator, inverse);
        CommonOps_ZDRM.mult(numerator, inverse, quotient);
        return quotient;
    }
}
