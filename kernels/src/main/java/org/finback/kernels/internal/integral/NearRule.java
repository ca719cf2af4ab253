package org.finback.kernels.internal.integral;

import java.util.Arrays;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.quadrature.Legendre;
import org.finback.core.internal.quadrature.LogRule;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.green.Pairs;
import org.finback.kernels.internal.special.Rings;

/**
 * Integrates over a panel for one target on it or near it. Round a node of the panel it takes a rule for logarithms on
 * each side. For any other target it takes Gauss rules on pieces that shrink towards the nearest point.
 */
final class NearRule {
    private static final int CAPACITY = Rings.CAPACITY;

    /** An interval that needs a longer Gauss rule is halved. */
    private static final int MOST_POINTS = 28;

    /** The most terms in a panel's polynomial, which is twice the highest order of a mesh. */
    private static final int MOST_TERMS = 32;

    private static final double[] RISE = new double[MOST_TERMS];

    static {
        Arrays.setAll(RISE, degree -> degree / (degree + 1.0));
    }

    private final Kernel kernel;
    private final double digits;
    private final double wavenumber;
    private final Pairs pairs = new Pairs(CAPACITY);
    private final double[][] values;
    private final double[][] moments;

    /** Quadrature points, as steps in u from the centre. */
    private final double[] steps = new double[CAPACITY];

    /** The chord from the target to the panel, by powers of the step. */
    private final double[] chordX = new double[MOST_TERMS];

    private final double[] chordY = new double[MOST_TERMS];
    /** Two successive Legendre polynomials at the points. */
    private final double[] previous = new double[CAPACITY];

    private final double[] current = new double[CAPACITY];
    private GaussRule rule = GaussRule.of(1);
    private int terms;
    private double centre;

    /** Where the kernel is singular, in steps of u from the centre: along ± i·height. */
    private double nearestAlong;

    private double nearestHeight;

    /** Radians of the wave and of the normal per unit of u. */
    private double oscillation;

    NearRule(Kernel kernel, double digits, double wavenumber) {
        this.wavenumber = wavenumber;
        this.kernel = kernel;
        this.digits = digits;
        values = new double[2 * kernel.count()][CAPACITY];
        moments = new double[2 * kernel.count()][MOST_TERMS];
    }

    /** Returns false, having done nothing, if the target is not {@link #isNear}. */
    boolean integrate(Panel panel, Targets targets, int target, double farRate) {
        if (!isNear(panel, targets, target, farRate)) {
            return false;
        }
        begin(targets, target);
        double from = Math.max(-1 - centre, -span(panel));
        double to = Math.min(1 - centre, span(panel));
        if (targets.panel[target] == panel) {
            double regular = kernel.regularRadius(pairs.targetY[0]) / panel.speed[targets.node[target]];
            addSingular(from, regular);
            addSingular(to, regular);
        } else {
            addRegular(from, to, nearestAlong, Math.max(nearestHeight, 1e-15));
        }
        flush();
        return true;
    }

    /** Whether a target lies within the kernel's reach and the Bernstein ellipse of the given rate. It finds the nearest point too. */
    boolean isNear(Panel panel, Targets targets, int target, double farRate) {
        rule = panel.rule;
        terms = panel.shapeX.length;
        System.arraycopy(panel.shapeX, 0, chordX, 0, terms);
        System.arraycopy(panel.shapeY, 0, chordY, 0, terms);
        chordX[0] += (panel.anchor.x() - targets.anchorX[target]) - targets.x[target];
        chordY[0] += (panel.anchor.y() - targets.anchorY[target]) - targets.y[target];
        centre = 0;
        oscillation = wavenumber * panel.length / 2 + (panel.isStraight() ? 0 : 2);
        if (targets.panel[target] == panel) {
            moveCentre(rule.nodes[targets.node[target]]);
            chordX[0] = 0;
            chordY[0] = 0;
            return true;
        }
        findNearest();
        double squaredSpeed = chordX[1] * chordX[1] + chordY[1] * chordY[1];
        nearestAlong = -(chordX[0] * chordX[1] + chordY[0] * chordY[1]) / squaredSpeed;
        nearestHeight = Math.abs(chordX[0] * chordY[1] - chordY[0] * chordX[1]) / squaredSpeed;
        if (!panel.isStraight()) {
            nearestHeight = 0.9 * nearestHeight / (1 + nearestHeight / 4);
        }
        return !(Legendre.convergence(centre + nearestAlong, nearestHeight) > farRate
                || chordX[0] * chordX[0] + chordY[0] * chordY[0] > kernel.reach() * kernel.reach());
    }

    /** Turns the moments into weights for the nodes: [node][part][target]. */
    void store(double[][][] result, int target) {
        for (int part = 0; part < moments.length; part += 2) {
            double[] real = moments[part];
            double[] imaginary = moments[part + 1];
            for (int node = 0; node < rule.order; node++) {
                double sumReal = 0;
                double sumImaginary = 0;
                for (int degree = 0; degree < rule.order; degree++) {
                    sumReal += rule.toLegendre[degree][node] * real[degree];
                    sumImaginary += rule.toLegendre[degree][node] * imaginary[degree];
                }
                result[node][part][target] = sumReal;
                result[node][part + 1][target] = sumImaginary;
            }
        }
    }

    /** The steps from the nearest point that lie within the kernel's reach; a curved panel may bend towards the target. */
    private double span(Panel panel) {
        return (panel.isStraight() ? 1 : 2) * kernel.reach() / Math.sqrt(chordX[1] * chordX[1] + chordY[1] * chordY[1]);
    }

    private void begin(Targets targets, int target) {
        for (double[] moment : moments) {
            Arrays.fill(moment, 0, rule.order, 0);
        }
        pairs.targetY[0] = targets.anchorY[target] + targets.y[target];
        pairs.targetNormalX[0] = targets.normalX[target];
        pairs.targetNormalY[0] = targets.normalY[target];
        pairs.targetCurvature[0] = targets.curvature[target];
    }

    private void findNearest() {
        for (int iteration = 0; iteration < 12; iteration++) {
            double squaredSpeed = chordX[1] * chordX[1] + chordY[1] * chordY[1];
            double bending = terms > 2 ? 2 * (chordX[0] * chordX[2] + chordY[0] * chordY[2]) : 0;
            double step = -(chordX[0] * chordX[1] + chordY[0] * chordY[1])
                    / Math.max(squaredSpeed / 2, squaredSpeed + bending);
            step = Math.max(-1 - centre, Math.min(1 - centre, step));
            if (step * step * squaredSpeed <= 1e-3 * (chordX[0] * chordX[0] + chordY[0] * chordY[0])) {
                return;
            }
            moveCentre(step);
        }
    }

    /** Taylor's shift, so that short chords come from small terms alone and keep their digits. */
    private void moveCentre(double step) {
        centre += step;
        for (int low = 0; low < terms - 1; low++) {
            for (int power = terms - 2; power >= low; power--) {
                chordX[power] += step * chordX[power + 1];
                chordY[power] += step * chordY[power + 1];
            }
        }
    }

    private void addSingular(double end, double regular) {
        double reach = Math.copySign(Math.min(Math.abs(end), regular), end);
        double smooth = digits * (Math.abs(reach) > regular / 8 || terms > 2 ? 0.45 : 0.15);
        LogRule log = LogRule.atLeast((int) (Math.max(rule.order, smooth) + 1 + 0.8 * oscillation * Math.abs(reach)));
        reserve(log.nodes().length);
        for (int node = 0; node < log.nodes().length; node++) {
            steps[pairs.count] = reach * log.nodes()[node];
            pairs.weight[pairs.count++] = Math.abs(reach) * log.weights()[node];
        }
        if (reach != end) {
            addRegular(Math.min(reach, end), Math.max(reach, end), 0, 0);
        }
    }

    /** Adds the piece between two steps, for a kernel that is singular at along ± i·height. */
    private void addRegular(double from, double to, double along, double height) {
        double half = (to - from) / 2;
        double position = (along - from) / half - 1;
        double rate = Legendre.convergence(position, height / half);
        double needed = digits / (2 * Math.log(rate)) + Math.min(1, half) * (rule.order + oscillation) / 2 + 1;
        if (needed > MOST_POINTS && half > 1e-15) {
            double middle = Math.abs(position) < 0.7 ? along : from + half * (1 + Math.copySign(0.7, position));
            addRegular(from, middle, along, height);
            addRegular(middle, to, along, height);
            return;
        }
        GaussRule gauss = GaussRule.of((int) Math.min(MOST_POINTS, needed));
        reserve(gauss.order);
        for (int node = 0; node < gauss.order; node++) {
            steps[pairs.count] = from + half * (1 + gauss.nodes[node]);
            pairs.weight[pairs.count++] = half * gauss.weights[node];
        }
    }

    private void reserve(int points) {
        if (pairs.count + points > CAPACITY) {
            flush();
        }
    }

    private void flush() {
        int count = pairs.count;
        Arrays.fill(pairs.targetY, 0, count, pairs.targetY[0]);
        if (kernel.usesTargetFrame()) {
            Arrays.fill(pairs.targetNormalX, 0, count, pairs.targetNormalX[0]);
            Arrays.fill(pairs.targetNormalY, 0, count, pairs.targetNormalY[0]);
            Arrays.fill(pairs.targetCurvature, 0, count, pairs.targetCurvature[0]);
        }
        if (terms == 2) {
            placeStraight(count);
        } else {
            placeCurved(count);
        }
        kernel.evaluate(pairs, values);
        accumulate(count);
        pairs.count = 0;
    }

    private void placeStraight(int count) {
        double speed = Math.sqrt(chordX[1] * chordX[1] + chordY[1] * chordY[1]);
        double normalX = chordY[1] / speed;
        double normalY = -chordX[1] / speed;
        for (int point = 0; point < count; point++) {
            pairs.chordX[point] = chordX[0] + chordX[1] * steps[point];
            pairs.chordY[point] = chordY[0] + chordY[1] * steps[point];
            pairs.sourceNormalX[point] = normalX;
            pairs.sourceNormalY[point] = normalY;
            pairs.weight[point] *= speed;
        }
    }

    private void placeCurved(int count) {
        for (int point = 0; point < count; point++) {
            double step = steps[point];
            double x = chordX[terms - 1];
            double y = chordY[terms - 1];
            double slopeX = 0;
            double slopeY = 0;
            for (int power = terms - 2; power >= 0; power--) {
                slopeX = slopeX * step + x;
                slopeY = slopeY * step + y;
                x = x * step + chordX[power];
                y = y * step + chordY[power];
            }
            double speed = Math.sqrt(slopeX * slopeX + slopeY * slopeY);
            pairs.chordX[point] = x;
            pairs.chordY[point] = y;
            pairs.sourceNormalX[point] = slopeY / speed;
            pairs.sourceNormalY[point] = -slopeX / speed;
            pairs.weight[point] *= speed;
        }
    }

    /** Takes two kernels at a time, whose four sums stay in registers. */
    private void accumulate(int count) {
        for (int part = 0; part < moments.length; part += 4) {
            int other = Math.min(part + 2, moments.length - 2);
            double[] firstReal = values[part];
            double[] firstImaginary = values[part + 1];
            double[] secondReal = values[other];
            double[] secondImaginary = values[other + 1];
            Arrays.fill(previous, 0, count, 0);
            Arrays.fill(current, 0, count, 1);
            for (int degree = 0; degree < rule.order; degree++) {
                double rise = RISE[degree];
                double a = 0;
                double b = 0;
                double c = 0;
                double d = 0;
                for (int point = 0; point < count; point++) {
                    double legendre = current[point];
                    a += firstReal[point] * legendre;
                    b += firstImaginary[point] * legendre;
                    c += secondReal[point] * legendre;
                    d += secondImaginary[point] * legendre;
                    current[point] = (1 + rise) * (centre + steps[point]) * legendre - rise * previous[point];
                    previous[point] = legendre;
                }
                moments[part][degree] += a;
                moments[part + 1][degree] += b;
                if (other > part) {
                    moments[other][degree] += c;
                    moments[other + 1][degree] += d;
                }
            }
        }
    }
}
