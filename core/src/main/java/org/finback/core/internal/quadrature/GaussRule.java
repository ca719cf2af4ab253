package org.finback.core.internal.quadrature;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The Gauss-Legendre rule on [−1, 1], and the polynomials through its nodes. Commons Math makes these rules by
 * bisection, which would cost more than a small solve, so they come from Newton's method here.
 */
public final class GaussRule {
    private static final AtomicReferenceArray<GaussRule> RULES = new AtomicReferenceArray<>(129);

    public final int order;
    public final double[] nodes;
    public final double[] weights;

    /** Takes values at the nodes to Legendre coefficients: [degree][node]. */
    public final double[][] toLegendre;

    /** Takes values at the nodes to the derivative there: [node][node]. */
    public final double[][] derivative;

    private final double[] first;
    private final double[] last;

    private GaussRule(int order) {
        this.order = order;
        nodes = new double[order];
        weights = new double[order];
        toLegendre = new double[order][order];
        derivative = new double[order][order];
        double[] slopes = new double[order];
        double[] legendre = new double[order + 1];
        for (int node = 0; node < order; node++) {
            double x = 2 * node + 1 > order ? -nodes[order - 1 - node] : root(node, legendre);
            Legendre.values(x, legendre);
            nodes[node] = x;
            slopes[node] = slope(x, legendre);
            weights[node] = 2 / ((1 - x) * (1 + x) * slopes[node] * slopes[node]);
            for (int degree = 0; degree < order; degree++) {
                toLegendre[degree][node] = (degree + 0.5) * weights[node] * legendre[degree];
            }
        }
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                if (column != row) {
                    derivative[row][column] = slopes[row] / (slopes[column] * (nodes[row] - nodes[column]));
                    derivative[row][row] -= derivative[row][column];
                }
            }
        }
        first = interpolation(-1);
        last = interpolation(1);
    }

    /** The rule with up to 128 nodes. */
    public static GaussRule of(int order) {
        GaussRule rule = RULES.get(order);
        if (rule == null) {
            rule = new GaussRule(order);
            RULES.set(order, rule);
        }
        return rule;
    }

    private double root(int node, double[] legendre) {
        double x = 2 * node + 1 == order ? 0 : -Math.cos(Math.PI * (node + 0.75) / (order + 0.5));
        for (int step = 0; step < 6; step++) {
            Legendre.values(x, legendre);
            x -= legendre[order] / slope(x, legendre);
        }
        return x;
    }

    private double slope(double x, double[] legendre) {
        return order * (legendre[order - 1] - x * legendre[order]) / ((1 - x) * (1 + x));
    }

    /** The weights that give the value at x of the polynomial through the nodes. */
    public double[] interpolation(double x) {
        double[] legendre = new double[order];
        Legendre.values(x, legendre);
        double[] result = new double[order];
        for (int degree = 0; degree < order; degree++) {
            for (int node = 0; node < order; node++) {
                result[node] += legendre[degree] * toLegendre[degree][node];
            }
        }
        return result;
    }

    /** Likewise at −1 or at 1. */
    public double[] atEnd(boolean atStart) {
        return atStart ? first : last;
    }

    /** The Legendre coefficients of the polynomial with these values at the nodes. */
    public double[] coefficients(double[] values) {
        double[] result = new double[order];
        for (int degree = 0; degree < order; degree++) {
            for (int node = 0; node < order; node++) {
                result[degree] += toLegendre[degree][node] * values[node];
            }
        }
        return result;
    }
}
