package org.finback.kernels.internal.green;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;

/**
 * Product integration of exp(iκ|s − s′|) against one panel's polynomials. In air it dies within a thousandth of the panel,
 * far between the panel's own nodes.
 */
final class DecayIntegrals {

    /** The nodes with which a curved panel's length is integrated. */
    private static final int SPEED_SAMPLES = 24;

    /** The factor exp(−36) is one unit of rounding. */
    private static final double NEGLIGIBLE_DECAY = 36;

    /** The most phase and decay that one Gauss rule is asked to follow. */
    private static final double RADIANS_A_PIECE = 18;

    private final Panel panel;
    private final Complex wavenumber;
    private final double[] speed;
    private final double[] legendre;

    DecayIntegrals(Panel panel, Complex wavenumber) {
        this.panel = panel;
        this.wavenumber = wavenumber;
        GaussRule rule = GaussRule.of(panel.isStraight() ? 1 : SPEED_SAMPLES);
        speed = rule.coefficients(Arrays.stream(rule.nodes)
                .map(u -> panel.derivative(u, 1).norm())
                .toArray());
        legendre = new double[Math.max(panel.order(), speed.length + 1)];
    }

    /** The arc length from the panel's start to u. It leaves the Legendre polynomials there in their array. */
    double arc(double u) {
        Legendre.values(u, legendre);
        double arc = speed[0] * (u + 1);
        for (int degree = 1; degree < speed.length; degree++) {
            arc += speed[degree] * (legendre[degree + 1] - legendre[degree - 1]) / (2 * degree + 1);
        }
        return arc;
    }

    /** The weights of the nodes in the integral over the panel, for s at one of them. */
    Complex[] aroundNode(int node) {
        double[][] moments = new double[2][panel.order()];
        add(panel.rule.nodes[node], -1, moments);
        add(panel.rule.nodes[node], 1, moments);
        return weights(moments);
    }

    /** Likewise for s at the panel's end, or else its start. */
    Complex[] fromEnd(boolean atEnd) {
        double[][] moments = new double[2][panel.order()];
        add(atEnd ? 1 : -1, atEnd ? -1 : 1, moments);
        return weights(moments);
    }

    private void add(double from, double to, double[][] moments) {
        double origin = arc(from);
        double covered = 0;
        double u = from;
        while (u != to && covered * wavenumber.getImaginary() < NEGLIGIBLE_DECAY) {
            double rate = wavenumber.abs() * panel.derivative(u, 1).norm();
            double step = Math.copySign(Math.min(Math.abs(to - u), RADIANS_A_PIECE / rate), to - from);
            GaussRule rule = GaussRule.of(panel.order() / 2 + 9 + (int) (0.6 * rate * Math.abs(step)));
            for (int point = 0; point < rule.order; point++) {
                double distance = Math.abs(arc(u + step * (1 + rule.nodes[point]) / 2) - origin);
                double weight = 0;
                for (int degree = 0; degree < speed.length; degree++) {
                    weight += speed[degree] * legendre[degree];
                }
                weight *= rule.weights[point] * Math.abs(step) / 2 * Math.exp(-wavenumber.getImaginary() * distance);
                double real = weight * Math.cos(wavenumber.getReal() * distance);
                double imaginary = weight * Math.sin(wavenumber.getReal() * distance);
                for (int degree = 0; degree < panel.order(); degree++) {
                    moments[0][degree] += real * legendre[degree];
                    moments[1][degree] += imaginary * legendre[degree];
                }
            }
            u = step == to - u ? to : u + step;
            covered = Math.abs(arc(u) - origin);
        }
    }

    private Complex[] weights(double[][] moments) {
        Complex[] weights = new Complex[panel.order()];
        for (int node = 0; node < weights.length; node++) {
            double real = 0;
            double imaginary = 0;
            for (int degree = 0; degree < weights.length; degree++) {
                real += panel.rule.toLegendre[degree][node] * moments[0][degree];
                imaginary += panel.rule.toLegendre[degree][node] * moments[1][degree];
            }
            weights[node] = new Complex(real, imaginary);
        }
        return weights;
    }
}
