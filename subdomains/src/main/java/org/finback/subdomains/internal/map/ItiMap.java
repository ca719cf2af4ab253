package org.finback.subdomains.internal.map;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.port.Columns;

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
    public static ItiMap of(BoundaryLaw law, ZMatrixRMaj boundary, LinearAlgebra algebra) {
        return new ItiMap(law.outputs().timesWithIdentity(boundary, algebra), boundary, Resonance.gain(law, boundary));
    }

    public ItiMap withGainOfAtLeast(double least) {
        return new ItiMap(response, boundary, Math.max(gain, least));
    }
}
