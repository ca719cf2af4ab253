package org.finback.subdomains.internal.corners;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;

/**
 * The graded nodes of one edge near a corner. What distant panels send there is smooth along the edge, so its values at a few of them,
 * the skeleton, give it at all. They are chosen as Leja's points are: each next where the interpolation errs most.
 *
 * <p>The second arm of a corner takes its value at the corner from the first. A jump there is no field that can occur, and a lossy wall
 * would answer it with a flux so large that rounding would swamp the true one.
 *
 * @param skeleton places among the nodes
 * @param interpolation by node, with the corner itself first; and by place in the skeleton, with the corner first on a second arm
 */
record Arm(int[] nodes, int[] skeleton, double[][] interpolation) {
    /** With fewer nodes saved than this, an arm does not repay its own solve. */
    private static final int LEAST_SAVED = 4;

    /** Interpolation that magnifies this much is not trusted. */
    private static final double MOST_LEBESGUE = 300;

    /** Takes each node's offset from the corner. Empty if there is nothing to gain. */
    static Optional<Arm> of(int[] nodes, List<Point> offsets, boolean second, Smoothness smooth) {
        List<Point> points =
                Stream.concat(Stream.of(Point.ORIGIN), offsets.stream()).toList();
        double[] along = points.stream().mapToDouble(Point::norm).toArray();
        return leja(along, second, smooth).flatMap(chosen -> {
            double[][] interpolation = lagrange(along, chosen);
            return follows(points, chosen, interpolation, smooth)
                    ? Optional.of(new Arm(
                            nodes,
                            Arrays.stream(chosen)
                                    .filter(place -> place > 0)
                                    .map(place -> place - 1)
                                    .toArray(),
                            interpolation))
                    : Optional.empty();
        });
    }

    /** For the one or two arms of a corner, the values at all their nodes from those at their skeletons. */
    static ZMatrixRMaj interpolation(List<Arm> arms) {
        Arm first = arms.get(0);
        var all = new ZMatrixRMaj(
                arms.stream().mapToInt(arm -> arm.nodes.length).sum(),
                arms.stream().mapToInt(arm -> arm.skeleton.length).sum());
        for (int node = 0; node < first.nodes.length; node++) {
            Matrices.insert(Matrices.realRow(first.interpolation[1 + node]), all, node, 0);
        }
        for (int row = first.nodes.length; row < all.numRows; row++) {
            double[] weights = arms.get(1).interpolation[1 + row - first.nodes.length];
            Matrices.insert(Matrices.scale(weights[0], 0, Matrices.realRow(first.interpolation[0])), all, row, 0);
            Matrices.insert(
                    Matrices.realRow(Arrays.copyOfRange(weights, 1, weights.length)), all, row, first.skeleton.length);
        }
        return all;
    }

    int[] skeletonNodes() {
        return Matrices.pick(nodes, skeleton);
    }

    /** For a pole at the clearance R the error is Π (t − tⱼ)/(R − tⱼ), and for a wave Π k (t − tⱼ)/j. */
    private static Optional<int[]> leja(double[] along, boolean fromCorner, Smoothness smooth) {
        double[] products = new double[along.length];
        Arrays.fill(products, 1);
        int[] chosen = new int[along.length];
        double pole = 1;
        double wave = 1;
        int next = fromCorner ? 0 : 1;
        products[0] = 0;
        for (int count = 1; count < along.length - LEAST_SAVED; count++) {
            chosen[count - 1] = next;
            double at = along[next];
            pole *= smooth.clearance() / (smooth.clearance() - at);
            wave *= smooth.wavenumber() * smooth.clearance() / count;
            for (int node = 0; node < along.length; node++) {
                products[node] *= Math.abs(along[node] - at) / smooth.clearance();
            }
            for (int node = 0; node < along.length; node++) {
                next = products[node] > products[next] ? node : next;
            }
            if (products[next] * Math.max(pole, wave) < smooth.accuracy()) {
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
    private static boolean follows(List<Point> offsets, int[] skeleton, double[][] interpolation, Smoothness smooth) {
        for (int node = 0; node < offsets.size(); node++) {
            double x = -offsets.get(node).x();
            double y = -offsets.get(node).y();
            double lebesgue = 0;
            for (int place = 0; place < skeleton.length; place++) {
                x += interpolation[node][place] * offsets.get(skeleton[place]).x();
                y += interpolation[node][place] * offsets.get(skeleton[place]).y();
                lebesgue += Math.abs(interpolation[node][place]);
            }
            if (!(lebesgue < MOST_LEBESGUE && Math.abs(x) + Math.abs(y) < smooth.accuracy() * smooth.clearance())) {
                return false;
            }
        }
        return true;
    }
}
