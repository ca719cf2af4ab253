package org.finback.subdomains.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.RadiatingGreen;
import org.finback.kernels.internal.integral.Targets;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.part.Powers;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/** The field of a meshed part, from the pressure and the flux on its boundary. */
public final class BoundaryField {
    /** Within this share of a panel, the gradient is interpolated between the wall and points further in. */
    private static final double WALL_ZONE = 0.002;

    private static final double[] DIFFERENCES = {3.0 / 4, -3.0 / 20, 1.0 / 60};

    private final BoundaryLaw law;
    private final PartProblem problem;
    private final Green green;
    private final ZMatrixRMaj state;
    private final LayerSum layers;
    private final Optional<LayerFields> layerFields;
    private final int[] panels;
    private final FarField far;

    /** Takes the unknowns and the inputs, each as one column. */
    public BoundaryField(BoundaryLaw law, ZMatrixRMaj unknowns, ZMatrixRMaj inputs) {
        this(law, unknowns, inputs, Optional.empty());
    }

    /** With a far field that is known already, and need not be summed over the boundary. */
    public BoundaryField(BoundaryLaw law, ZMatrixRMaj unknowns, ZMatrixRMaj inputs, Optional<FarField> known) {
        this.law = law;
        far = known.orElseGet(() -> new BoundaryFarField(law.problem(), law.frequency(), inputs, this::farLayers));
        problem = law.problem();
        green = problem.green(law.frequency());
        state = new ZMatrixRMaj(unknowns.numRows + inputs.numRows, 1);
        Matrices.insert(unknowns, state, 0, 0);
        Matrices.insert(inputs, state, unknowns.numRows, 0);
        layers = new LayerSum(
                problem.mesh(), law.pressure().times(state), law.flux().times(state), law.accuracy());
        layerFields = law.layers().map(own -> new LayerFields(law, own, state));
        panels = Matrices.range(0, problem.mesh().panels().size());
    }

    Green green() {
        return green;
    }

    RadiatingGreen radiating() {
        return problem.radiating(law.frequency());
    }

    public Powers powers() {
        return new PartPower(this, law, state, layers);
    }

    public Complex pressure(Point point) {
        return pressures(List.of(point), Workers.SERIAL).get(0);
    }

    public List<Complex> pressures(List<Point> points, Workers workers) {
        Complex[] values = new Complex[points.size()];
        FieldTree.Leaf leaf = (indices, sums, nearBoundary) -> {
            for (int index = 0; index < indices.length; index++) {
                Point point = points.get(indices[index]);
                Trace trace = nearBoundary ? Trace.nearest(problem, point) : null;
                values[indices[index]] = trace != null && trace.isOnBoundary()
                        ? along(trace, layers.pressure())
                                .subtract(along(trace, layers.flux()).multiply(trace.depth()))
                        : new Complex(sums[2 * index], sums[2 * index + 1]).add(direct(point, -1));
            }
        };
        new FieldTree(layers, green, problem.conditions().tolerance(), points, leaf, workers).evaluate();
        return List.of(values);
    }

    /** The field at a source, less its own. */
    Complex pressureAtSource(int source) {
        Point point = problem.surroundings().sources().get(source).vector();
        double[] sum = layers.of(green, panels, Targets.of(List.of(point)));
        return green.withImage(point).stream()
                .skip(1)
                .map(image -> green.point(image, point).multiply(amplitude(source)))
                .reduce(new Complex(sum[0], sum[1]).add(direct(point, source)), Complex::add);
    }

    Complex amplitude(int source) {
        return Matrices.get(state, problem.unknowns() + problem.columns().firstSource() + source, 0);
    }

    private Complex direct(Point point, int skipped) {
        Complex sum = Complex.ZERO;
        List<Excitation> sources = problem.surroundings().sources();
        for (int source = 0; source < sources.size(); source++) {
            sum = source == skipped
                    ? sum
                    : sum.add(amplitude(source).multiply(sources.get(source).field(green, point)));
        }
        return sum;
    }

    public FarField far() {
        return far;
    }

    private List<Complex> farLayers(Point reference, List<Point> directions) {
        List<Complex> values = new ArrayList<>();
        for (int first = 0; first < directions.size(); first += Targets.TILE) {
            double[] sums = layers.of(radiating().far(), panels, Targets.facing(reference, directions, first));
            for (int at = 0; at < sums.length; at += 2) {
                values.add(new Complex(sums[at], sums[at + 1]));
            }
        }
        return values;
    }

    /** With exact boundary layers, if the part has them. */
    public List<Complex> velocity(Point point) {
        Complex factor = Complex.I.divide(problem.conditions()
                .fluid()
                .density(law.frequency())
                .multiply(2
                        * Math.PI
                        * law.frequency()
                        * problem.conditions().medium().density()));
        return layerFields
                .map(fields -> fields.scaledVelocity(point, this::gradient))
                .orElseGet(() -> gradient(point))
                .stream()
                .map(factor::multiply)
                .toList();
    }

    private List<Complex> gradient(Point point) {
        Trace trace = Trace.nearest(problem, point);
        if (trace.isOnBoundary()) {
            return gradientOnBoundary(trace);
        }
        Point foot = trace.panel().anchor.plus(trace.panel().derivative(trace.u(), 0));
        Point inward = point.minus(foot).unit();
        double zone = WALL_ZONE * trace.panel().length;
        if (trace.depth() >= zone
                || Trace.nearest(problem, foot.plus(inward.times(2 * zone))).depth() < zone) {
            return differences(point, trace.depth());
        }
        double s = trace.depth() / zone;
        List<Complex> wall = gradientOnBoundary(trace);
        List<Complex> first = differences(foot.plus(inward.times(zone)), zone);
        List<Complex> second = differences(foot.plus(inward.times(2 * zone)), zone);
        List<Complex> gradient = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            gradient.add(wall.get(axis)
                    .multiply((s - 1) * (s - 2) / 2)
                    .add(first.get(axis).multiply(s * (2 - s)))
                    .add(second.get(axis).multiply(s * (s - 1) / 2)));
        }
        return gradient;
    }

    /** Central differences of order 6, which serve both geometries with no kernels of their own. */
    private List<Complex> differences(Point point, double clearance) {
        double room = Math.min(clearance, 1 / green.wavenumber());
        for (Excitation source : problem.surroundings().sources()) {
            room = source.planeWave() ? room : Math.min(room, source.vector().distance(point));
        }
        double step = room / 50;

        List<Complex> gradient = new ArrayList<>();
        for (Point axis : List.of(new Point(step, 0), new Point(0, step))) {
            List<Point> stencil = new ArrayList<>();
            for (int index = 0; index < 2 * DIFFERENCES.length; index++) {
                int steps = (index % 2 == 0 ? 1 : -1) * (index / 2 + 1);
                stencil.add(problem.conditions().space().fold(point.plus(axis.times(steps))));
            }
            List<Complex> values = pressures(stencil, Workers.SERIAL);
            Complex sum = Complex.ZERO;
            for (int index = 0; index < DIFFERENCES.length; index++) {
                sum = sum.add(values.get(2 * index)
                        .subtract(values.get(2 * index + 1))
                        .multiply(DIFFERENCES[index] / step));
            }
            gradient.add(sum);
        }
        return gradient;
    }

    private List<Complex> gradientOnBoundary(Trace trace) {
        Panel panel = trace.panel();
        Point velocity = panel.derivative(trace.u(), 1);
        double[] lagrange = panel.rule.interpolation(trace.u());
        Complex slope = Complex.ZERO;
        for (int row = 0; row < panel.order(); row++) {
            for (int node = 0; node < panel.order(); node++) {
                Complex value = Matrices.get(layers.pressure(), problem.mesh().firstNode(trace.index()) + node, 0);
                slope = slope.add(value.multiply(lagrange[row] * panel.rule.derivative[row][node] / velocity.norm()));
            }
        }
        Complex flux = along(trace, layers.flux());
        Point tangent = velocity.unit();
        Point normal = tangent.right();
        return List.of(
                slope.multiply(tangent.x()).add(flux.multiply(normal.x())),
                slope.multiply(tangent.y()).add(flux.multiply(normal.y())));
    }

    private Complex along(Trace trace, ZMatrixRMaj values) {
        double[] lagrange = trace.panel().rule.interpolation(trace.u());
        Complex sum = Complex.ZERO;
        for (int node = 0; node < lagrange.length; node++) {
            sum = sum.add(Matrices.get(values, problem.mesh().firstNode(trace.index()) + node, 0)
                    .multiply(lagrange[node]));
        }
        return sum;
    }
}
