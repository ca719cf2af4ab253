package org.finback.subdomains.internal.field;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.kernels.internal.green.Green;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.part.Powers;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/**
 * The mean powers of one part, in W, or W/m in the plane. The flow out through a boundary is −∫ Im(p̄ q)/(2ωρ). Each term comes
 * from an integral of its own, so that their balance is a check.
 */
final class PartPower implements Powers {
    /** A panel is tiny below this many lengths ν/c, which is 4 µm in air. */
    private static final double TINY = 100;

    private final BoundaryField field;
    private final PartProblem problem;
    private final double wavenumber;
    private final double scale;
    private final double[] outflow;

    /** ρ₀/ρ. */
    private final Complex lightness;

    private double inflow;
    private double viscous;
    private double thermal;
    private double wallWork;

    PartPower(BoundaryField field, BoundaryLaw law, ZMatrixRMaj state, LayerSum layers) {
        this.field = field;
        problem = law.problem();
        wavenumber = problem.conditions().wavenumber(law.frequency());
        lightness = problem.conditions().fluid().density(law.frequency()).reciprocal();
        scale = 1
                / (4 * Math.PI * law.frequency() * problem.conditions().medium().density());
        outflow = new double[problem.region().edges().size()];
        Mesh mesh = problem.mesh();
        Walls walls = problem.walls(law.frequency());
        ZMatrixRMaj slope = law.slope().times(state);
        ZMatrixRMaj flow = layers.flux().copy();
        law.layers().ifPresent(exact -> Matrices.addScaled(-1, 0, exact.flux().times(state), flow));
        ZMatrixRMaj onPorts =
                law.layers().map(exact -> regular(layers.pressure(), exact)).orElse(layers.pressure());
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            int edge = mesh.edgeOf(index);
            Wall wall = problem.region().edge(edge).wall();
            for (int node = 0; node < panel.order(); node++) {
                int row = mesh.firstNode(index) + node;
                double weight = scale * panel.weight(node) * problem.measure(panel.position(node));
                Complex pressure = Matrices.get(wall == null ? onPorts : layers.pressure(), row, 0);
                double leaving = -weight * active(pressure.conjugate().multiply(Matrices.get(flow, row, 0)));
                outflow[edge] += leaving;
                inflow -= leaving;
                if (wall != null && WallTraits.isSoft(wall)) {
                    wallWork -= leaving;
                } else if (wall != null) {
                    double parameter = mesh.parameter(index, panel.rule.nodes[node]);
                    viscous -=
                            weight * active(walls.at(wall.c1(), edge, parameter)) * square(Matrices.abs(slope, row, 0));
                    thermal += weight * active(walls.at(wall.c2(), edge, parameter)) * square(pressure.abs());
                    int drive = problem.columns().drive(edge);
                    Complex datum = drive < 0
                            ? Complex.ZERO
                            : walls.at(wall.f(), edge, parameter)
                                    .multiply(Matrices.get(state, problem.unknowns() + drive, 0));
                    wallWork += weight * active(pressure.conjugate().multiply(datum));
                }
            }
        }
        for (int edge = 0; edge < outflow.length; edge++) {
            addEndWork(walls, edge);
        }
        law.layers().ifPresent(exact -> addLayers(exact, layers.pressure(), state));
    }

    /** The part of a product of pressure and flux that does work. */
    private double active(Complex product) {
        return product.multiply(lightness).getImaginary();
    }

    /**
     * By Green's identity the heat's loss is −Im β ∮ θ̄ ∂ₙθ. The like integral for the shear is a small part of a large one wherever a
     * panel is shorter than the layer, so that loss is taken as the work of the tractions p and Ψ, less what goes into heat.
     */
    private void addLayers(BoundaryLayers layers, ZMatrixRMaj pressure, ZMatrixRMaj state) {
        Mesh mesh = problem.mesh();
        ZMatrixRMaj shear = regular(layers.shear().values().times(state), layers);
        ZMatrixRMaj heat = layers.heat().values().times(state);
        ZMatrixRMaj regularHeat = regular(heat, layers);
        ZMatrixRMaj conduction = Matrices.scale(
                layers.beta().getReal(),
                layers.beta().getImaginary(),
                layers.heat().flux().times(state));
        ZMatrixRMaj sliding = layers.sliding().times(state);
        for (int row : problem.layered().nodes()) {
            int panel = mesh.panelOf(row);
            double weight = scale * problem.area(panel, row - mesh.firstNode(panel));
            double drag =
                    -weight * active(Matrices.get(shear, row, 0).conjugate().multiply(Matrices.get(sliding, row, 0)));
            Complex conducted = Matrices.get(conduction, row, 0);
            Complex temperature = Matrices.get(pressure, row, 0).add(Matrices.get(heat, row, 0));
            double heating = -weight
                    * active(Matrices.get(regularHeat, row, 0).conjugate().multiply(conducted));
            thermal += heating;
            viscous += drag - weight * active(temperature.conjugate().multiply(conducted)) - heating;
            wallWork += problem.region().edge(mesh.edgeOf(panel)).isWall() ? drag : 0;
        }
        viscous += inflow + ofSources() - radiated();
    }

    /** ν/c is k/|α|². */
    private ZMatrixRMaj regular(ZMatrixRMaj singular, BoundaryLayers layers) {
        return CornerMeans.of(
                singular,
                problem,
                TINY * wavenumber / square(layers.viscousDecay().abs()));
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
                    * active(field.pressure(point).conjugate().multiply(flux));
        }
    }

    private static double square(double value) {
        return value * value;
    }

    @Override
    public double viscous() {
        return viscous;
    }

    @Override
    public double thermal() {
        return thermal;
    }

    @Override
    public double outflow(String port) {
        return outflow[problem.region().port(port)];
    }

    @Override
    public double supplied() {
        return wallWork + ofSources();
    }

    /** All that goes into a fill's volume is lost there. */
    @Override
    public double inFill() {
        return problem.conditions().fluid().isDamped() ? inflow + ofSources() : 0;
    }

    private double ofSources() {
        Green green = field.green();
        double supplied = 0;
        List<Excitation> sources = problem.surroundings().sources();
        for (int index = 0; index < sources.size(); index++) {
            Complex conjugate = field.amplitude(index).conjugate();
            Complex reaction;
            if (sources.get(index).planeWave()) {
                reaction = field.far()
                        .at(Point3.ORIGIN, List.of(Point3.of(sources.get(index).vector())))
                        .get(0)
                        .multiply(field.radiating().opticalFactor());
            } else {
                var own = new Complex(0, green.selfReaction());
                reaction = field.pressureAtSource(index).add(own.multiply(field.amplitude(index)));
            }
            supplied -= scale
                    * conjugate
                            .multiply(lightness.conjugate())
                            .multiply(reaction)
                            .getImaginary();
        }
        return supplied;
    }

    @Override
    public double radiated() {
        if (!problem.region().unbounded()) {
            return 0;
        }

        Bounds bounds = problem.locator().bounds();
        for (Excitation source : problem.surroundings().sources()) {
            bounds = source.planeWave() ? bounds : bounds.union(Bounds.of(source.vector()));
        }
        GaussRule rule = GaussRule.of(24);
        int pieces = 1 + (int) (wavenumber * Math.hypot(bounds.width(), 2 * bounds.height()) / 6);
        double range = problem.conditions().space().directions() / pieces;
        List<Point> directions = IntStream.range(0, pieces * rule.order)
                .mapToObj(index -> {
                    int piece = index / rule.order;
                    return Point.direction(range * (piece + (1 + rule.nodes[index % rule.order]) / 2));
                })
                .toList();
        List<Complex> far = field.far()
                .at(Point3.ORIGIN, directions.stream().map(Point3::of).toList());
        double sum = 0;
        for (int index = 0; index < far.size(); index++) {
            sum += range
                    / 2
                    * rule.weights[index % rule.order]
                    * problem.measure(directions.get(index))
                    * square(far.get(index).abs());
        }
        // Behind a baffle lies only the image.
        return scale
                * lightness.getReal()
                * wavenumber
                * sum
                / (problem.region().baffle().isPresent() ? 2 : 1);
    }
}
