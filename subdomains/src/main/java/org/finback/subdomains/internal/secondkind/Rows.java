package org.finback.subdomains.internal.secondkind;

import static org.finback.kernels.internal.green.CombinedKernel.Layer.CANCELLED;
import static org.finback.kernels.internal.green.CombinedKernel.Layer.CURVED_SINGLE_SLOPE;
import static org.finback.kernels.internal.green.CombinedKernel.Layer.DOUBLE;
import static org.finback.kernels.internal.green.CombinedKernel.Layer.DOUBLE_SLOPE;
import static org.finback.kernels.internal.green.CombinedKernel.Layer.SINGLE;
import static org.finback.kernels.internal.green.CombinedKernel.Layer.SINGLE_SLOPE;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.kernels.internal.green.CombinedKernel;
import org.finback.kernels.internal.green.CombinedKernel.Layer;

/**
 * The equations on one piece, scaled so that each is the identity plus integrals. A port's is 2 (∂ₙp + a p) = 2g, and a wall's
 * is 2/c₁² times c₁p + 𝒢(∂ₙp − p/c₁) = 𝒢f − c₁ Σ 𝒢(s, end) h.
 *
 * <p>Each of its kernels gives three things: p itself, the part of the row outside 𝒢, and the part under it.
 *
 * @param plainValue the factor on p outside 𝒢
 * @param plainSlope that on ∂ₙp outside 𝒢
 * @param smoothedValue that on p under 𝒢
 * @param smoothedSlope that on ∂ₙp under 𝒢
 */
record Rows(
        Subboundary piece,
        double wavenumber,
        Complex plainValue,
        Complex plainSlope,
        Complex smoothedValue,
        Complex smoothedSlope) {
    static Rows of(Subboundary piece, double wavenumber, Complex robin) {
        if (piece.port()) {
            return new Rows(piece, wavenumber, robin.multiply(2), new Complex(2), Complex.ZERO, Complex.ZERO);
        }
        Complex inverse = piece.c1().reciprocal();
        Complex scale = inverse.multiply(inverse).multiply(2);
        return new Rows(
                piece,
                wavenumber,
                inverse.multiply(2),
                Complex.ZERO,
                scale.multiply(inverse).negate(),
                scale);
    }

    /** For another piece's density, or a port's own. The slope may be left out where a fin cancels it exactly. */
    CombinedKernel from(Subboundary source, boolean withSlope) {
        double slope = withSlope ? 1 : 0;
        return new CombinedKernel(
                wavenumber,
                List.of(
                        field(source, Complex.ONE, Complex.ZERO),
                        field(source, plainValue, plainSlope.multiply(slope)),
                        field(source, smoothedValue, smoothedSlope.multiply(slope))));
    }

    /** For a wall's own density, where the hypersingular parts cancel: −2D − (2/c₁) 𝒢[−D/c₁ + D′ + S″ + (k² − c₂/c₁) S + (κ − 1/c₁) S′]. */
    CombinedKernel fromItself() {
        Complex inverse = piece.c1().reciprocal();
        Complex factor = inverse.multiply(-2);
        Map<Layer, Complex> smoothed = Map.of(
                DOUBLE, smoothedSlope,
                CANCELLED, factor,
                SINGLE,
                        piece.c2()
                                .multiply(inverse)
                                .negate()
                                .add(wavenumber * wavenumber)
                                .multiply(factor),
                CURVED_SINGLE_SLOPE, factor,
                SINGLE_SLOPE, smoothedSlope);
        return new CombinedKernel(
                wavenumber,
                List.of(field(piece, Complex.ONE, Complex.ZERO), Map.of(DOUBLE, new Complex(-2)), smoothed));
    }

    /** value · p + slope · ∂ₙp, for p = (S − c₁D)τ. */
    private static Map<Layer, Complex> field(Subboundary source, Complex value, Complex slope) {
        Map<Layer, Complex> terms = new EnumMap<>(Layer.class);
        terms.put(SINGLE, value);
        terms.put(DOUBLE, value.multiply(source.c1()).negate());
        terms.put(SINGLE_SLOPE, slope);
        terms.put(DOUBLE_SLOPE, slope.multiply(source.c1()).negate());
        terms.values().removeIf(factor -> factor.abs() == 0);
        return terms;
    }
}
