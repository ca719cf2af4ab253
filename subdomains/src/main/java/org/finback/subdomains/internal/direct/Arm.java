package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.finback.core.Point;

/**
 * The graded nodes of one edge near a corner. What distant panels send there is smooth along the edge, so its values at a few of them,
 * the skeleton, give it at all. They are chosen as Leja's points are: each next where the interpolation errs most.
 *
 * @param skeleton places among the nodes
 * @param interpolation by node and place in the skeleton
 */
record Arm(int[] nodes, int[] skeleton, double[][] interpolation) {
    /** With fewer nodes saved than this, an arm does not repay its own solve. */
    private static final int LEAST_SAVED = 4;

    /** Interpolation that magnifies this much is not trusted. */
    private static final double MOST_LEBESGUE = 300;

    /** What is smooth along an arm: fields of this wavenumber whose sources are at least so far from the corner, to some accuracy. */
    record Smoothness(double wavenumber, double clearance, double accuracy) {}

    /** Takes each node's distance along the edge, in any smooth measure that is near its length. Empty if there is nothing to gain. */
    static Optional<Arm> of(int[] nodes, double[] along, List<Point> offsets, Smoothness smooth) {
        return leja(along, smooth)
                .map(skeleton -> new Arm(nodes, skeleton, lagrange(along, skeleton)))
                .filter(arm -> arm.follows(offsets, smooth));
    }

    int[] skeletonNodes() {
        return Arrays.stream(skeleton).map(place -> nodes[place]).toArray();
    }

    /** For a pole at the clearance R the error is Π (t − tⱼ)/(R − tⱼ), and for a wave Π k (t − tⱼ)/j. */
    private static Optional<int[]> leja(double[] along, Smoothness smooth) {
        double[] products = new double[along.length];
        Arrays.fill(products, 1);
        int[] chosen = new int[along.length];
        double pole = 1;
        double wave = 1;
        int next = 0;
        for (int count = 1; count <= along.length - LEAST_SAVED; count++) {
            chosen[count - 1] = next;
            double at = along[next];
            pole *= smooth.clearance / (smooth.clearance - at);
            wave *= smooth.wavenumber * smooth.clearance / count;
            for (int node = 0; node < along.length; node++) {
                products[node] *= Math.abs(along[node] - at) / smooth.clearance;
            }
            for (int node = 0; node < along.length; node++) {
                next = products[node] > products[next] ? node : next;
            }
            if (products[next] * Math.max(pole, wave) < smooth.accuracy) {
                return Optional.of(Arrays.stream(chosen, 0, count).sorted().toArray());
            }
        }
        return Optional.empty();
    }

    private static double[][] lagrange(double[] along, int[] skeleton) {
        double[][] weights = new double[along.length][skeleton.length];
        for (int node = 0; node < along.length; node++) {
            for (int place = 0; place < skeleton.length; place++) {
                double weight = 1;
                for (int other : skeleton) {
                    weight *= other == skeleton[place]
                            ? 1
                            : (along[node] - along[other]) / (along[skeleton[place]] - along[other]);
                }
                weights[node][place] = weight;
            }
        }
        return weights;
    }

    /** Whether the edge itself is as smooth as the field is taken to be; a spline may have a knot here. */
    private boolean follows(List<Point> offsets, Smoothness smooth) {
        for (int node = 0; node < nodes.length; node++) {
            double x = -offsets.get(node).x();
            double y = -offsets.get(node).y();
            double lebesgue = 0;
            for (int place = 0; place < skeleton.length; place++) {
                x += interpolation[node][place] * offsets.get(skeleton[place]).x();
                y += interpolation[node][place] * offsets.get(skeleton[place]).y();
                lebesgue += Math.abs(interpolation[node][place]);
            }
            if (!(lebesgue < MOST_LEBESGUE && Math.abs(x) + Math.abs(y) < smooth.accuracy * smooth.clearance)) {
                return false;
            }
        }
        return true;
    }
}
