package org.finback.subdomains.internal.port;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.internal.algebra.RealVectors;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.quadrature.Legendre;
import org.finback.subdomains.internal.port.PortBasis.Mode;

/**
 * Finds the few even and odd functions on a graded port that matter. The flux through a port is smooth but for
 * singularities on the walls that leave its ends, so it is a polynomial plus poles beyond those ends. They are chosen
 * greedily in the norm ∫ t(1 − t) q² dt, which weighs a flux of any scale by its energy.
 */
final class PortCompression {
    private static final double[][] POLE_DIRECTIONS = {{1, 0}, {0.5, 0.875}};

    private final int polynomials;
    private final int[] bits;
    private final double[] nodes;
    private final double[] weights;

    PortCompression(Division division, int polynomials, int[] bits) {
        this.polynomials = polynomials;
        this.bits = bits;
        nodes = PortBasis.nodes(division);
        weights = PortBasis.weights(division);
    }

    List<Mode> modes() {
        List<Mode> modes = new ArrayList<>();
        for (boolean odd : new boolean[] {false, true}) {
            int half = odd ? nodes.length / 2 : (nodes.length + 1) / 2;
            List<double[]> chosen =
                    bits.length > 0 && nodes.length > polynomials + 4 ? compact(odd, half) : units(half);
            chosen.forEach(vector -> modes.add(unfold(vector, odd)));
        }
        return modes;
    }

    private static List<double[]> units(int size) {
        List<double[]> units = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            units.add(new double[size]);
            units.get(node)[node] = 1;
        }
        return units;
    }

    /** Vectors hold the left half's values times the roots of their weights, so that dot products are integrals. */
    private double rootWeight(int node) {
        return Math.sqrt((2 * node + 1 == nodes.length ? 1 : 2) * weights[node]);
    }

    private Mode unfold(double[] vector, boolean odd) {
        double[] values = new double[nodes.length];
        for (int node = 0; node < vector.length; node++) {
            values[node] = vector[node] / rootWeight(node);
            values[nodes.length - 1 - node] = odd ? -values[node] : values[node];
        }
        return new Mode(values, odd);
    }

    private List<double[]> compact(boolean odd, int size) {
        double[] energy = new double[size];
        for (int node = 0; node < size; node++) {
            energy[node] = Math.sqrt(nodes[node] * (1 - nodes[node]));
        }
        List<double[]> chosen = new ArrayList<>();
        List<double[]> poles = poles(odd, energy);
        double[] legendre = new double[polynomials];
        for (int degree = odd ? 1 : 0; degree < legendre.length; degree += 2) {
            double[] vector = new double[size];
            for (int node = 0; node < size; node++) {
                Legendre.values(2 * nodes[node] - 1, legendre);
                vector[node] = legendre[degree] * rootWeight(node) * energy[node];
            }
            RealVectors.accept(vector, chosen, poles);
        }
        RealVectors.acceptGreedily(chosen, poles);
        for (double[] vector : chosen) {
            for (int node = 0; node < size; node++) {
                vector[node] /= energy[node];
            }
        }
        RealVectors.separateScales(chosen);
        return chosen;
    }

    /** Poles at each octave of distance from the ends, scaled so that a remainder below 1 does not matter. */
    private List<double[]> poles(boolean odd, double[] energy) {
        List<double[]> poles = new ArrayList<>();
        for (int octave = 0; octave < bits.length; octave++) {
            double distance = Math.scalb(1.0, -octave);
            double strength = Math.scalb(1.0, bits[octave]);
            for (double[] direction : POLE_DIRECTIONS) {
                double behind = distance * direction[0];
                double aside = distance * direction[1];
                for (int part = 0; part < (aside == 0 ? 1 : 2); part++) {
                    double[] vector = new double[energy.length];
                    for (int node = 0; node < energy.length; node++) {
                        double near = pole(nodes[node] + behind, aside, part);
                        double far = pole(1 - nodes[node] + behind, aside, part);
                        vector[node] =
                                strength * distance * (odd ? near - far : near + far) * rootWeight(node) * energy[node];
                    }
                    poles.add(vector);
                }
            }
        }
        return poles;
    }

    /** The real or imaginary part of 1/(x + iy)². */
    private static double pole(double x, double y, int part) {
        double square = x * x + y * y;
        return (part == 0 ? x * x - y * y : 2 * x * y) / (square * square);
    }
}
