package org.finback.solids.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Lagrange polynomials of one degree on a tetrahedron, on equally spaced nodes. A place in it is its four barycentric coordinates. */
public final class Lattice {
    public static final int HIGHEST_DEGREE = 4;

    private static final List<Lattice> ALL =
            IntStream.rangeClosed(1, HIGHEST_DEGREE).mapToObj(Lattice::new).toList();

    private final int degree;

    /** Each node's barycentric coordinates times the degree. */
    private final int[][] nodes;

    private Lattice(int degree) {
        this.degree = degree;
        List<int[]> all = new ArrayList<>();
        for (int third = 0; third <= degree; third++) {
            for (int second = 0; second + third <= degree; second++) {
                for (int first = 0; first + second + third <= degree; first++) {
                    all.add(new int[] {degree - first - second - third, first, second, third});
                }
            }
        }
        nodes = all.toArray(int[][]::new);
    }

    public static Lattice of(int degree) {
        return ALL.get(degree - 1);
    }

    public int degree() {
        return degree;
    }

    public int size() {
        return nodes.length;
    }

    /** A node's coordinates times the degree, which must not be written to. */
    public int[] node(int index) {
        return nodes[index];
    }

    public double[] place(int index) {
        int[] node = nodes[index];
        return new double[] {
            (double) node[0] / degree, (double) node[1] / degree, (double) node[2] / degree, (double) node[3] / degree
        };
    }

    public int indexOf(int[] node) {
        return IntStream.range(0, nodes.length)
                .filter(index -> Arrays.equals(nodes[index], node))
                .findFirst()
                .orElseThrow();
    }

    public double[] values(double[] place) {
        double[] factors = factors(place, null);
        int stride = degree + 1;
        double[] values = new double[nodes.length];
        for (int index = 0; index < values.length; index++) {
            int[] node = nodes[index];
            values[index] = factors[node[0]]
                    * factors[stride + node[1]]
                    * factors[2 * stride + node[2]]
                    * factors[3 * stride + node[3]];
        }
        return values;
    }

    /** For each node in turn, the derivatives along the three edges that leave corner 0. */
    public double[] slopes(double[] place) {
        int stride = degree + 1;
        double[] rises = new double[4 * stride];
        double[] factors = factors(place, rises);
        double[] slopes = new double[3 * nodes.length];
        for (int index = 0; index < nodes.length; index++) {
            int a = nodes[index][0];
            int b = stride + nodes[index][1];
            int c = 2 * stride + nodes[index][2];
            int d = 3 * stride + nodes[index][3];
            double leaving = rises[a] * factors[b] * factors[c] * factors[d];
            slopes[3 * index] = factors[a] * rises[b] * factors[c] * factors[d] - leaving;
            slopes[3 * index + 1] = factors[a] * factors[b] * rises[c] * factors[d] - leaving;
            slopes[3 * index + 2] = factors[a] * factors[b] * factors[c] * rises[d] - leaving;
        }
        return slopes;
    }

    /** For each coordinate λ and each m, the product of (pλ − j)/(j + 1) over j below m. It fills in their derivatives if it is given room. */
    private double[] factors(double[] place, double @Nullable [] rises) {
        double[] factors = new double[4 * (degree + 1)];
        for (int corner = 0, at = 0; corner < 4; corner++, at++) {
            factors[at] = 1;
            for (int step = 0; step < degree; step++, at++) {
                double next = (degree * place[corner] - step) / (step + 1);
                factors[at + 1] = factors[at] * next;
                if (rises != null) {
                    rises[at + 1] = rises[at] * next + factors[at] * degree / (step + 1);
                }
            }
        }
        return factors;
    }
}
