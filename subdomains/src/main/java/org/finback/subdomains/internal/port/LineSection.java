package org.finback.subdomains.internal.port;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.spatial.Frame;
import org.finback.kernels.internal.space.DuctModes;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.identity.Fingerprint;

/** The section that a straight line of a drawing stands for: a slit in the plane, and a disc, a ring or a cone round the axis. The fluid is on its left. */
public record LineSection(String name, Curve line, Geometry geometry) implements Section {
    /** Nodes on a panel that holds two waves of a mode, which they integrate to rounding. */
    private static final int ORDER = 24;

    /** A chain of so many points is within 3e-4 of a circle's radius from it. */
    private static final int RIM_POINTS = 128;

    @Override
    public Frame frame() {
        return Frame.of(new Motion(false, line.tangent(0).right(), line.point(0.5)));
    }

    @Override
    public double width() {
        return line.start().distance(line.end());
    }

    @Override
    public double area() {
        return width() * Space.of(geometry).measure(line.point(0.5));
    }

    @Override
    public Point3 centre() {
        Point middle = line.point(0.5);
        return Point3.of(Space.of(geometry).centre(Bounds.of(middle)));
    }

    @Override
    public List<List<Point3>> rim() {
        return Stream.of(line.start(), line.end())
                .filter(end -> geometry != Geometry.PLANAR && end.y() > 1e-9 * width())
                .map(end -> IntStream.range(0, RIM_POINTS)
                        .mapToObj(step ->
                                Frame.aroundX(2 * Math.PI * step / RIM_POINTS).apply(Point3.of(end)))
                        .toList())
                .toList();
    }

    @Override
    public boolean isDisc() {
        Space space = Space.of(geometry);
        return Math.min(space.aboveAxis(line.start()), space.aboveAxis(line.end())) < 1e-9 * width();
    }

    @Override
    public SectionModes modes(PortFunctions functionsOnIt, boolean reversed, int count) {
        var basis = (PortBasis) functionsOnIt;
        Space space = Space.of(geometry);
        double width = width();
        double area = area();
        DuctModes modes = space.modes(line, reversed, count + 1);
        double[][] expansions = new double[count][basis.size()];
        double[][] means = new double[count][basis.size()];
        Division fine = refined(basis.division(), count);
        double[][] functions = basis.valuesOn(fine);
        double[] nodes = PortBasis.nodes(fine);
        double[] weights = PortBasis.weights(fine);
        double[] shares = new double[nodes.length];
        Arrays.setAll(shares, node -> weights[node] * width * space.measure(line.point(nodes[node])) / area);
        for (int mode = 0; mode < count; mode++) {
            double[] values = modes.values(mode, nodes);
            double meanSquare = 0;
            for (int node = 0; node < nodes.length; node++) {
                meanSquare += shares[node] * values[node] * values[node];
            }
            for (int function = 0; function < functions.length; function++) {
                for (int node = 0; node < nodes.length; node++) {
                    double product = functions[function][node] * values[node] / Math.sqrt(meanSquare);
                    expansions[mode][function] += weights[node] * product;
                    means[mode][function] += shares[node] * product;
                }
            }
        }
        return new SectionModes(modes.cutOn(), expansions, means);
    }

    /** Panels that hold at most two waves of the last mode. */
    private static Division refined(Division division, int modes) {
        double[] breaks = {0};
        for (int panel = 0; panel < division.panels(); panel++) {
            double from = division.breaks()[panel];
            double to = division.breaks()[panel + 1];
            int pieces = 1 + (int) ((to - from) * modes / 4);
            int known = breaks.length;
            breaks = Arrays.copyOf(breaks, known + pieces);
            for (int piece = 1; piece <= pieces; piece++) {
                breaks[known + piece - 1] = piece == pieces ? to : from + (to - from) * piece / pieces;
            }
        }
        int[] orders = new int[breaks.length - 1];
        Arrays.fill(orders, ORDER);
        return new Division(breaks, orders);
    }

    @Override
    public Complex integral(PortFunctions functions, ZMatrixRMaj first, ZMatrixRMaj second, int row) {
        var basis = (PortBasis) functions;
        Space space = Space.of(geometry);
        double[][] values = basis.valuesOn(basis.division());
        double[] nodes = PortBasis.nodes(basis.division());
        double[] weights = PortBasis.weights(basis.division());
        Complex sum = Complex.ZERO;
        for (int node = 0; node < nodes.length; node++) {
            Complex a = Complex.ZERO;
            Complex b = Complex.ZERO;
            for (int mode = 0; mode < values.length; mode++) {
                a = a.add(Matrices.get(first, row + mode, 0).multiply(values[mode][node]));
                b = b.add(Matrices.get(second, row + mode, 0).multiply(values[mode][node]));
            }
            sum = sum.add(a.conjugate()
                    .multiply(b)
                    .multiply(weights[node] * width() * space.measure(line.point(nodes[node]))));
        }
        return sum;
    }

    @Override
    public String identity() {
        return new Fingerprint()
                .add(Space.of(geometry).key())
                .addExactly(line.start().y())
                .addExactly(line.end().y())
                .addExactly(width())
                .finish();
    }
}
