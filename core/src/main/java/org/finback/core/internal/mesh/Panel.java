package org.finback.core.internal.mesh;

import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;

/**
 * A piece of boundary as a polynomial in u from −1 to 1, with its Gauss nodes. Positions are offsets from an anchor, the
 * nearer end of its edge, so that panels far smaller than the part keep all their digits. Arrays must not be written to.
 */
public final class Panel {
    public final GaussRule rule;
    public final Point anchor;

    /** The offset's coefficients, by power of u. */
    public final double[] shapeX;

    public final double[] shapeY;
    public final double[] x;
    public final double[] y;
    public final double[] normalX;
    public final double[] normalY;
    public final double[] curvature;

    /** ds/du at the nodes. */
    public final double[] speed;

    public final double length;

    private Panel(GaussRule rule, Point anchor, double[] shapeX, double[] shapeY) {
        this.rule = rule;
        this.anchor = anchor;
        this.shapeX = shapeX;
        this.shapeY = shapeY;
        x = new double[rule.order];
        y = new double[rule.order];
        normalX = new double[rule.order];
        normalY = new double[rule.order];
        curvature = new double[rule.order];
        speed = new double[rule.order];
        double sum = 0;
        for (int node = 0; node < rule.order; node++) {
            Point offset = derivative(rule.nodes[node], 0);
            Point velocity = derivative(rule.nodes[node], 1);
            x[node] = offset.x();
            y[node] = offset.y();
            speed[node] = velocity.norm();
            normalX[node] = velocity.y() / speed[node];
            normalY[node] = -velocity.x() / speed[node];
            curvature[node] =
                    velocity.cross(derivative(rule.nodes[node], 2)) / (speed[node] * speed[node] * speed[node]);
            sum += weight(node);
        }
        length = sum;
    }

    /** The panel between two parameters of a curve, whose end is taken to be the given vertex. */
    static Panel of(Curve curve, Point endVertex, double from, double to, int order) {
        boolean nearStart = from + to <= 1;
        Point anchor = nearStart ? curve.start() : endVertex;
        Point middle = middle(curve, nearStart, from, to, anchor);
        double half = (to - from) / 2;
        GaussRule samples = GaussRule.of(curve.isStraight() ? 1 : Stretch.SAMPLES);
        double[] alongX = new double[samples.order];
        double[] alongY = new double[samples.order];
        for (int node = 0; node < samples.order; node++) {
            Point velocity =
                    curve.derivative(from + half * (1 + samples.nodes[node])).times(half);
            alongX[node] = velocity.x();
            alongY[node] = velocity.y();
        }
        double noise = 2e-14 * Math.hypot(alongX[0], alongY[0]);
        // Curvature counts even where its share of the shape is below rounding.
        int terms = Math.max(
                Math.min(2, samples.order), Math.max(Stretch.terms(alongX, noise), Stretch.terms(alongY, noise)));
        return new Panel(
                GaussRule.of(order), anchor, integral(alongX, terms, middle.x()), integral(alongY, terms, middle.y()));
    }

    private static Point middle(Curve curve, boolean nearStart, double from, double to, Point anchor) {
        double travel = nearStart ? (from + to) / 2 : ((from - 1) + (to - 1)) / 2;
        double[] knots = curve.knots();
        double firstPiece = nearStart ? knots[1] : 1 - knots[knots.length - 2];
        if (!curve.isStraight() && Math.abs(travel) > firstPiece / 32) {
            return curve.point((from + to) / 2).minus(anchor);
        }
        GaussRule rule = GaussRule.of(curve.isStraight() ? 1 : 16);
        Point sum = Point.ORIGIN;
        for (int node = 0; node < rule.order; node++) {
            double t = (nearStart ? 0 : 1) + travel * (1 + rule.nodes[node]) / 2;
            sum = sum.plus(curve.derivative(t).times(rule.weights[node] * travel / 2));
        }
        return sum;
    }

    private static double[] integral(double[] samples, int terms, double constant) {
        double[] powers = Legendre.toPowers(GaussRule.of(samples.length).coefficients(samples), terms);
        double[] result = new double[terms + 1];
        result[0] = constant;
        for (int power = 1; power <= terms; power++) {
            result[power] = powers[power - 1] / power;
        }
        return result;
    }

    public int order() {
        return rule.order;
    }

    public boolean isStraight() {
        return shapeX.length == 2;
    }

    /** A node's share of the length. */
    public double weight(int node) {
        return rule.weights[node] * speed[node];
    }

    public Point position(int node) {
        return new Point(anchor.x() + x[node], anchor.y() + y[node]);
    }

    public Point normal(int node) {
        return new Point(normalX[node], normalY[node]);
    }

    /** The offset at u for order 0, and otherwise its derivative of that order. */
    public Point derivative(double u, int order) {
        double sumX = 0;
        double sumY = 0;
        for (int power = shapeX.length - 1; power >= order; power--) {
            double factor = 1;
            for (int taken = 0; taken < order; taken++) {
                factor *= power - taken;
            }
            sumX = sumX * u + factor * shapeX[power];
            sumY = sumY * u + factor * shapeY[power];
        }
        return new Point(sumX, sumY);
    }

    /** The mirror image in the line through a vertex at right angles to a unit vector. Its nodes run backwards. */
    public Panel mirrored(Point vertex, Point across) {
        double[] imageX = new double[shapeX.length];
        double[] imageY = new double[shapeX.length];
        for (int power = 0; power < shapeX.length; power++) {
            var term = new Point(shapeX[power], shapeY[power]);
            term = power == 0 ? term.plus(anchor.minus(vertex)) : term;
            term = term.minus(across.times(2 * term.dot(across))).times(power % 2 == 0 ? 1 : -1);
            imageX[power] = term.x();
            imageY[power] = term.y();
        }
        return new Panel(rule, vertex, imageX, imageY);
    }

    /** A box that holds it. */
    public Bounds bounds() {
        Bounds bounds = Bounds.of(anchor.plus(derivative(-1, 0))).union(Bounds.of(anchor.plus(derivative(1, 0))));
        for (int node = 0; node < order() && !isStraight(); node++) {
            bounds = bounds.union(Bounds.of(position(node)).grown(length / (8.0 * order() * order())));
        }
        return bounds;
    }
}
