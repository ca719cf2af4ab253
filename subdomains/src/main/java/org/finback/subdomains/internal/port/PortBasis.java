package org.finback.subdomains.internal.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.finback.core.internal.algebra.RealVectors;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;
import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * The functions in which a port's data are expanded: polynomials on the panels of a division, orthonormal on [0, 1]. Those
 * of a joint are even or odd, so that its two parts may run along it either way.
 */
public final class PortBasis implements PortFunctions {
    /** The constant alone, which is all that a plane termination sends in or reads. */
    public static final PortBasis CONSTANT = symmetric(new Division(new double[] {0, 1}, new int[] {1}));

    private static final String NODAL = "nodal";

    private final Division division;
    private final String name;
    private final boolean symmetric;
    private final boolean compact;
    private final Lazy<List<Mode>> modes;
    private final Lazy<double[]> constant = new Lazy<>(() -> polynomial(0));

    /** One function, by its values at the division's nodes. */
    record Mode(double[] values, boolean odd) {}

    private PortBasis(Division division, String kind, boolean compact, Supplier<List<Mode>> maker) {
        this.division = division;
        symmetric = !kind.equals(NODAL);
        this.compact = compact;
        this.name = new Fingerprint().add(division).add(kind).finish();
        modes = new Lazy<>(maker);
    }

    /** One function for each node. */
    public static PortBasis nodal(Division division) {
        return new PortBasis(division, NODAL, false, () -> {
            double[] weights = weights(division);
            List<Mode> modes = new ArrayList<>();
            for (int node = 0; node < weights.length; node++) {
                double[] values = new double[weights.length];
                values[node] = 1 / Math.sqrt(weights[node]);
                modes.add(new Mode(values, false));
            }
            return modes;
        });
    }

    /** All the functions on a symmetric division. */
    public static PortBasis symmetric(Division division) {
        return compact(division, 0, new int[0]);
    }

    /**
     * On a symmetric division, some polynomials and as few more functions as give the flux of the corners at its ends.
     *
     * @param bits how many binary digits of that flux matter at 1, 1/2, 1/4 and so on of the width; none keeps all functions
     */
    public static PortBasis compact(Division division, int polynomials, int[] bits) {
        return new PortBasis(
                division,
                polynomials + Arrays.toString(bits),
                bits.length > 0,
                () -> new PortCompression(division, polynomials, bits).modes());
    }

    public Division division() {
        return division;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return modes.get().size();
    }

    /** Whether it has only the few functions that a field at a distance needs. One for a probe or a source near the port has all. */
    public boolean isCompact() {
        return compact;
    }

    /** Whether each function is even or odd. */
    public boolean isSymmetric() {
        return symmetric;
    }

    @Override
    public boolean isOdd(int mode) {
        return modes.get().get(mode).odd;
    }

    /** The functions' values, [mode][node], at the nodes of a division that refines this one's. */
    public double[][] valuesOn(Division finer) {
        List<Mode> all = modes.get();
        double[][] values = new double[all.size()][finer.nodes()];
        int node = 0;
        int coarse = 0;
        int first = 0;
        for (int panel = 0; panel < finer.panels(); panel++) {
            double from = finer.breaks()[panel];
            double width = finer.breaks()[panel + 1] - from;
            if (from >= division.breaks()[coarse + 1]) {
                first += division.orders()[coarse++];
            }
            double start = division.breaks()[coarse];
            for (double u : GaussRule.of(finer.orders()[panel]).nodes) {
                double fraction = ((from - start) + width * (u + 1) / 2) / (division.breaks()[coarse + 1] - start);
                double[] lagrange = GaussRule.of(division.orders()[coarse]).interpolation(2 * fraction - 1);
                for (int mode = 0; mode < all.size(); mode++) {
                    for (int index = 0; index < lagrange.length; index++) {
                        values[mode][node] += lagrange[index] * all.get(mode).values[first + index];
                    }
                }
                node++;
            }
        }
        return values;
    }

    /** A division's nodes on [0, 1]. */
    public static double[] nodes(Division division) {
        return layOut(division, false);
    }

    /** A division's weights on [0, 1]. */
    public static double[] weights(Division division) {
        return layOut(division, true);
    }

    private static double[] layOut(Division division, boolean weights) {
        double[] result = new double[division.nodes()];
        int node = 0;
        for (int panel = 0; panel < division.panels(); panel++) {
            GaussRule rule = GaussRule.of(division.orders()[panel]);
            double half = (division.breaks()[panel + 1] - division.breaks()[panel]) / 2;
            for (int index = 0; index < rule.order; index++) {
                result[node++] = weights
                        ? half * rule.weights[index]
                        : division.breaks()[panel] + half * (1 + rule.nodes[index]);
            }
        }
        return result;
    }

    @Override
    public double[] constant() {
        return constant.get();
    }

    /** The coefficients of a Legendre polynomial on [0, 1]. */
    public double[] polynomial(int degree) {
        double[] values = weights(division);
        double[] nodes = nodes(division);
        double[] legendre = new double[degree + 2];
        for (int node = 0; node < nodes.length; node++) {
            Legendre.values(2 * nodes[node] - 1, legendre);
            values[node] *= legendre[degree];
        }
        return modes.get().stream()
                .mapToDouble(mode -> RealVectors.dot(values, mode.values))
                .toArray();
    }
}
