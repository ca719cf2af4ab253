package org.finback.subdomains.internal.field;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.subdomains.internal.map.BoundaryLaw;
import org.finback.subdomains.internal.map.Excitation;
import org.finback.subdomains.internal.map.PartProblem;
import org.finback.subdomains.internal.map.Walls;

/**
 * The mean powers of one part, in W, or W/m in the plane. The flow out through a boundary is −∫ Im(p̄ q)/(2ωρ). Each term comes
 * from an integral of its own, so that their balance is a check.
 */
public final class PartPower {
    private final PartField field;
    private final PartProblem problem;
    private final double wavenumber;
    private final double scale;
    private final double[] outflow;
    private double viscous;
    private double thermal;
    private double wallWork;

    PartPower(PartField field, BoundaryLaw law, ZMatrixRMaj state, LayerSum layers) {
        this.field = field;
        problem = law.problem();
        wavenumber = problem.conditions().medium().wavenumber(law.frequency());
        scale = 1
                / (4 * Math.PI * law.frequency() * problem.conditions().medium().density());
        outflow = new double[problem.region().edges().size()];
        Mesh mesh = problem.mesh();
        Walls walls = problem.walls(law.frequency());
        ZMatrixRMaj slope = law.slope().times(state);
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            int edge = mesh.edgeOf(index);
            Wall wall = problem.region().edge(edge).wall();
            for (int node = 0; node < panel.order(); node++) {
                int row = mesh.firstNode(index) + node;
                double weight = scale * panel.weight(node) * problem.measure(panel.position(node));
                Complex pressure = Matrices.get(layers.pressure(), row, 0);
                double leaving = -weight
                        * pressure.conjugate()
                                .multiply(Matrices.get(layers.flux(), row, 0))
                                .getImaginary();
                outflow[edge] += leaving;
                if (wall != null && Walls.isSoft(wall)) {
                    wallWork -= leaving;
                } else if (wall != null) {
                    double parameter = mesh.parameter(index, panel.rule.nodes[node]);
                    viscous -= weight
                            * walls.at(wall.c1(), edge, parameter).getImaginary()
                            * square(Matrices.abs(slope, row, 0));
                    thermal += weight * walls.at(wall.c2(), edge, parameter).getImaginary() * square(pressure.abs());
                    Complex datum = walls.at(wall.f(), edge, parameter)
                            .multiply(wall.drive().at(law.frequency()));
                    wallWork += weight * pressure.conjugate().multiply(datum).getImaginary();
                }
            }
        }
        for (int edge = 0; edge < outflow.length; edge++) {
            addEndWork(walls, edge);
        }
    }

    /** The work of a given derivative h at a wall's ends, whose flux is −c₁h. */
    private void addEndWork(Walls walls, int edge) {
        Wall wall = problem.region().edge(edge).wall();
        for (int end = 0; end < 2 && wall != null && !Wall.isZero(wall.h()); end++) {
            Point point = problem.region().edge(edge).curve().point(end);
            Complex flux = walls.at(wall.c1(), edge, end)
                    .multiply(walls.endDerivative(edge, end == 0))
                    .negate();
            wallWork += scale
                    * problem.measure(point)
                    * field.pressure(point).conjugate().multiply(flux).getImaginary();
        }
    }

    private static double square(double value) {
        return value * value;
    }

    /** Lost through c₁. */
    public double viscous() {
        return viscous;
    }

    /** Lost through c₂: to heat conduction, or into a wall that yields. */
    public double thermal() {
        return thermal;
    }

    /** What leaves the part through one edge. */
    public double outflow(int edge) {
        return outflow[edge];
    }

    /** The work of moving walls and point sources, and what is taken out of plane waves (the optical theorem). */
    public double supplied() {
        boolean planar = problem.conditions().geometry() == Geometry.PLANAR;
        double supplied = wallWork;
        List<Excitation> sources = problem.surroundings().sources();
        for (int index = 0; index < sources.size(); index++) {
            Complex conjugate = field.amplitude(index).conjugate();
            Complex reaction;
            if (sources.get(index).planeWave()) {
                Complex factor = planar
                        ? new Complex(1, 1).multiply(Math.sqrt(4 * Math.PI * wavenumber))
                        : new Complex(4 * Math.PI);
                reaction = field.farField(Point.ORIGIN, sources.get(index).vector())
                        .multiply(factor);
            } else {
                var own = new Complex(0, planar ? -0.25 : -wavenumber / (4 * Math.PI));
                reaction = field.pressureAtSource(index).add(own.multiply(field.amplitude(index)));
            }
            supplied -= scale * conjugate.multiply(reaction).getImaginary();
        }
        return supplied;
    }

    /** What the outgoing waves carry to infinity. */
    public double radiated() {
        if (!problem.region().unbounded()) {
            return 0;
        }
        boolean planar = problem.conditions().geometry() == Geometry.PLANAR;
        Bounds bounds = problem.locator().bounds();
        for (Excitation source : problem.surroundings().sources()) {
            bounds = source.planeWave() ? bounds : bounds.union(Bounds.of(source.vector()));
        }
        GaussRule rule = GaussRule.of(24);
        int pieces = 1 + (int) (wavenumber * Math.hypot(bounds.width(), 2 * bounds.height()) / 6);
        double range = (planar ? 2 : 1) * Math.PI / pieces;
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            for (int node = 0; node < rule.order; node++) {
                Point direction = Point.direction(range * (piece + (1 + rule.nodes[node]) / 2));
                sum += range
                        / 2
                        * rule.weights[node]
                        * problem.measure(direction)
                        * square(field.farField(Point.ORIGIN, direction).abs());
            }
        }
        return scale * wavenumber * sum;
    }
}
