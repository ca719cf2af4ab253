package org.finback.subdomains.internal.map;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.subdomains.internal.law.BoundaryLaw;

/**
 * A part's affine impedance-to-impedance map at one frequency. It is kept as the pressure p that the incoming data
 * g⁺ = ∂ₙp + ikp leave on the connections. The outgoing data g⁻ = g⁺ − 2ikp differ so little from g⁺ on fine scales that
 * they would lose p to rounding.
 *
 * @param response the pressure on each connection for each column of {@link Columns}
 * @param boundary the unknowns of {@link BoundaryLaw} for each column, from which the field follows
 * @param gain about how much a resonance within the part magnifies its errors
 */
public record ItiMap(ZMatrixRMaj response, ZMatrixRMaj boundary, double gain) {
    /** Completes a map from the solution on the boundary. */
    public static ItiMap of(BoundaryLaw law, ZMatrixRMaj boundary) {
        ZMatrixRMaj state = state(boundary);
        return new ItiMap(law.outputs().times(state), boundary, Resonance.gain(law, state));
    }

    /** The unknowns with the inputs below them. */
    public static ZMatrixRMaj state(ZMatrixRMaj boundary) {
        int columns = boundary.numCols;
        var state = new ZMatrixRMaj(boundary.numRows + columns, columns);
        Matrices.insert(boundary, state, 0, 0);
        for (int column = 0; column < columns; column++) {
            state.set(boundary.numRows + column, column, 1, 0);
        }
        return state;
    }

    public ItiMap withGainOfAtLeast(double least) {
        return new ItiMap(response, boundary, Math.max(gain, least));
    }
}
