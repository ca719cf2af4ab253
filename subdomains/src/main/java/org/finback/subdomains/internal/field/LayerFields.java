package org.finback.subdomains.internal.field;

import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.integral.Targets;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.law.BoundaryPair;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/** The shear and the heat within a part that has exact boundary layers. */
final class LayerFields {
    /** A point nearer to the boundary than this share of a layer or a panel is moved out to there. */
    private static final double CLEARANCE = 1e-3;

    private static final double STEPS_TO_BOUNDARY = 300;

    /** The velocity is a difference of nearby values, so those must be good to rounding. */
    private static final double ACCURACY = 1e-13;

    private final BoundaryLaw law;
    private final BoundaryLayers layers;
    private final ZMatrixRMaj state;
    private final LayerSum shear;
    private final LayerSum heat;
    private final Lazy<Kernel> shearKernel;
    private final Lazy<Kernel> heatKernel;

    LayerFields(BoundaryLaw law, BoundaryLayers layers, ZMatrixRMaj state) {
        this.law = law;
        this.layers = layers;
        this.state = state;
        shear = sum(layers.shear());
        heat = sum(layers.heat());
        shearKernel = new Lazy<>(() -> layers.shearKernel(ACCURACY));
        heatKernel = new Lazy<>(() -> layers.heatKernel(ACCURACY));
    }

    private LayerSum sum(BoundaryPair field) {
        return new LayerSum(
                law.problem().mesh(), field.values().times(state), field.flux().times(state), ACCURACY);
    }

    /** w = ∇p + β∇θ + curl Ψ. */
    List<Complex> scaledVelocity(Point point, Function<Point, List<Complex>> pressureGradient) {
        PartProblem problem = law.problem();
        Trace trace = Trace.nearest(problem, point);
        Point tangent = trace.panel().derivative(trace.u(), 1).unit();
        if (trace.isOnBoundary()
                && problem.region().edge(problem.mesh().edgeOf(trace.index())).is(Wall.Type.THERMOVISCOUS)) {
            return ofWall(trace, tangent);
        }
        double layer = 1 / shearKernel.get().wavenumber();
        double clearance = Math.max(trace.depth(), CLEARANCE * Math.min(layer, trace.panel().length));
        Point clear = point.minus(tangent.right().times(clearance - trace.depth()));
        double length = Math.min(clearance, layer);
        clear = new Point(
                clear.x(),
                clear.y()
                        + Math.max(
                                0,
                                2 * length / STEPS_TO_BOUNDARY
                                        - problem.conditions().space().aboveAxis(clear)));
        List<Complex> gradient = pressureGradient.apply(clear);
        List<Complex> stream = derivatives(shear, shearKernel.get(), clear, length / STEPS_TO_BOUNDARY);
        List<Complex> warmth = derivatives(heat, heatKernel.get(), clear, length / STEPS_TO_BOUNDARY);
        return List.of(
                gradient.get(0)
                        .add(layers.beta().multiply(warmth.get(0)))
                        .add(stream.get(1))
                        .add(stream.get(2).multiply(problem.conditions().space().spreading(clear))),
                gradient.get(1).add(layers.beta().multiply(warmth.get(1))).subtract(stream.get(0)));
    }

    private List<Complex> ofWall(Trace trace, Point tangent) {
        PartProblem problem = law.problem();
        int edge = problem.mesh().edgeOf(trace.index());
        int drive = problem.columns().drive(edge);
        Wall wall = problem.region().edge(edge).requireWall();
        Walls walls = problem.walls(law.frequency());
        double parameter = problem.mesh().parameter(trace.index(), trace.u());
        Complex amplitude = drive < 0 ? Complex.ZERO : Matrices.get(state, problem.unknowns() + drive, 0);
        Complex across = walls.at(wall.f(), edge, parameter).multiply(amplitude);
        Complex along = walls.at(wall.sliding(), edge, parameter).multiply(amplitude);
        return List.of(
                along.multiply(tangent.x()).add(across.multiply(tangent.right().x())),
                along.multiply(tangent.y()).add(across.multiply(tangent.right().y())));
    }

    /** By x and by y, and then the value itself. */
    private static List<Complex> derivatives(LayerSum field, Kernel kernel, Point point, double step) {
        var across = new Point(step, 0);
        var up = new Point(0, step);
        double[] sums = field.of(
                kernel,
                Matrices.range(0, field.mesh().panels().size()),
                Targets.of(List.of(point.plus(across), point.minus(across), point.plus(up), point.minus(up), point)));
        return List.of(
                new Complex(sums[0] - sums[2], sums[1] - sums[3]).divide(2 * step),
                new Complex(sums[4] - sums[6], sums[5] - sums[7]).divide(2 * step),
                new Complex(sums[8], sums[9]));
    }
}
