package org.finback.subdomains.internal.law;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Edge;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/**
 * The exact boundary layers of a part at one frequency. The scaled velocity w = −iωρv is ∇p + β∇θ + curl Ψ, where the heat θ and
 * the shear Ψ obey Δθ = α_T²θ and ΔΨ = α_V²Ψ, and β = k²(γ − 1)/α_T². With N the flux of Ψ,
 *
 * <pre>w·t = (1 − β) ∂ₛp − N        ∂ₙp = w·n − ∂ₛΨ − β ∂ₙθ</pre>
 *
 * <ul>
 *   <li>A thermoviscous wall has θ = −p, and w·t is its own. Any other wall slips, with Ψ = 0, and passes no heat.
 *   <li>A port to another such part hands on all three fields, each with Robin data.
 *   <li>Any other port passes no heat. Within the layers that end on it w·t = 0, which is exact for parallel flow. Beyond them it
 *       slips, lest it grow a layer of its own.
 * </ul>
 */
public final class BoundaryLayers {
    /** Such a port has w·t = λΨ, with λ = |α| (d/nδ)⁶ at a distance d from the wall, and this n. There Ψ is down to 2 %. */
    private static final double LAYERS_HELD = 4;

    private final PartProblem problem;
    private final Mesh mesh;
    private final double frequency;
    private final Walls walls;
    private final SparseRows pressure;
    private final SparseRows outputs;
    private final Complex viscousDecay;
    private final Complex thermalDecay;
    private final Complex beta;
    private final BoundaryPair shear;
    private final BoundaryPair heat;
    private final SparseRows sliding;
    private final LoopSlope loop;
    private final SparseRows slope;
    private final SparseRows shearSlope;
    private final SparseRows flux;

    /** Takes the pressure at the nodes and the column of its level, which has no slope, and adds the layers' rows to the outputs. */
    BoundaryLayers(PartProblem problem, double frequency, SparseRows pressure, int level, SparseRows outputs) {
        this.problem = problem;
        this.frequency = frequency;
        this.pressure = pressure;
        this.outputs = outputs;
        mesh = problem.mesh();
        walls = problem.walls(frequency);
        Medium medium = problem.conditions().fluid().medium();
        viscousDecay = new Complex(1, 1).divide(medium.viscousLayer(frequency));
        thermalDecay = new Complex(1, 1).divide(medium.thermalLayer(frequency));
        beta = new Complex(Math.pow(medium.wavenumber(frequency), 2) * (medium.gamma() - 1))
                .divide(thermalDecay.multiply(thermalDecay));
        shear = new BoundaryPair(mesh.nodes());
        heat = new BoundaryPair(mesh.nodes());
        flux = new SparseRows(mesh.nodes());
        for (int panel = 0; panel < mesh.panels().size(); panel++) {
            if (problem.layered().firstSlot(panel) >= 0) {
                addPanel(panel);
            }
        }
        problem.surroundings().layered().forEach(this::addPortData);
        sliding = new SparseRows(mesh.nodes());
        loop = new LoopSlope(problem);
        slope = loop.derivative().times(pressure.without(level));
        shearSlope = loop.divergence().times(shear.values());
        for (int node = 0; node < mesh.nodes(); node++) {
            if (drags(mesh.panelOf(node))) {
                sliding.addRow(node, -1, 0, shear.flux(), node);
            }
            // So a wall that slips has −w·t for its unknown. Were it N, w·t would be a small difference of two.
            if (problem.layered().firstSlot(mesh.panelOf(node)) >= 0) {
                shear.flux().addRow(node, 1 - beta.getReal(), -beta.getImaginary(), slope, node);
            }
            flux.addRow(node, -1, 0, shearSlope, node);
            flux.addRow(node, -beta.getReal(), -beta.getImaginary(), heat.flux(), node);
        }
    }

    /** Ψ and N. */
    public BoundaryPair shear() {
        return shear;
    }

    /** θ and ∂ₙθ. */
    public BoundaryPair heat() {
        return heat;
    }

    /** What the layers add to ∂ₙp. */
    public SparseRows flux() {
        return flux;
    }

    /** w·t, wherever there is shear. */
    public SparseRows sliding() {
        return sliding;
    }

    public LoopSlope loop() {
        return loop;
    }

    /** ∂ₛp. */
    public SparseRows slope() {
        return slope;
    }

    /** ∂ₛΨ, or round the axis ∂ₛ(rΨ)/r. */
    public SparseRows shearSlope() {
        return shearSlope;
    }

    /** α_V. */
    public Complex viscousDecay() {
        return viscousDecay;
    }

    /** α_T. */
    public Complex thermalDecay() {
        return thermalDecay;
    }

    public Complex beta() {
        return beta;
    }

    public Kernel shearKernel(double accuracy) {
        return problem.conditions().space().vortical(viscousDecay, accuracy);
    }

    public Green heatKernel(double accuracy) {
        return problem.conditions().space().damped(thermalDecay, accuracy);
    }

    private int shearColumn(int panel, int node) {
        return mesh.nodes() + problem.layered().firstSlot(panel) + node;
    }

    private int heatColumn(int panel, int node) {
        return shearColumn(panel, node) + problem.layered().count();
    }

    /** Whether a panel has shear. A soft wall has no slope to drive any, but it pins the pressure where a layer ends on it. */
    public boolean drags(int panel) {
        int index = mesh.edgeOf(panel);
        Edge edge = problem.region().edge(index);
        return problem.layered().firstSlot(panel) >= 0
                && (edge.is(Wall.Type.THERMOVISCOUS)
                        || edge.is(Wall.Type.SOFT)
                        || problem.surroundings().layered().contains(index)
                        || (edge.isPort()
                                && (isExact(problem.region().previous(index))
                                        || isExact(problem.region().next(index)))));
    }

    private boolean isExact(int edge) {
        return problem.region().edge(edge).is(Wall.Type.THERMOVISCOUS);
    }

    private void addPanel(int index) {
        Panel panel = mesh.panel(index);
        int edge = mesh.edgeOf(index);
        boolean oneSided = problem.region().edge(edge).isPort()
                && !problem.surroundings().layered().contains(edge);
        for (int node = 0; node < panel.order(); node++) {
            int row = mesh.firstNode(index) + node;
            // An unknown flux is taken over the node's share of the length or over a layer, which makes its column of
            // order 1.
            double perLength =
                    1 / Math.min(panel.weight(node), problem.conditions().thickestLayer());
            if (isExact(edge)) {
                heat.values().addRow(row, -1, 0, pressure, row);
                heat.flux().add(row, heatColumn(index, node), perLength, 0);
            } else {
                heat.values().add(row, heatColumn(index, node), 1, 0);
            }
            if (drags(index)) {
                double stiffness = oneSided ? slipStiffness(edge, panel.position(node)) : 0;
                double share = 1 / (1 + stiffness / perLength);
                shear.values().add(row, shearColumn(index, node), share, 0);
                shear.flux().add(row, shearColumn(index, node), -stiffness * share, 0);
            } else {
                shear.flux().add(row, shearColumn(index, node), perLength, 0);
            }
            if (isExact(edge) && problem.columns().drive(edge) >= 0) {
                Complex sliding = walls.at(
                        problem.region().edge(edge).requireWall().sliding(),
                        edge,
                        mesh.parameter(index, panel.rule.nodes[node]));
                shear.flux().add(row, problem.unknowns() + problem.columns().drive(edge), sliding.negate());
            }
        }
    }

    private double slipStiffness(int port, Point point) {
        Curve line = problem.region().edge(port).curve();
        double held = LAYERS_HELD / viscousDecay.getReal();
        double compliance =
                (isExact(problem.region().previous(port)) ? Math.pow(held / point.distance(line.start()), 6) : 0)
                        + (isExact(problem.region().next(port)) ? Math.pow(held / point.distance(line.end()), 6) : 0);
        return viscousDecay.abs() / compliance;
    }

    /** The data are −w·t + ik₀Ψ, and ik₀ (∂ₙθ/α_T + θ), which is of the pressure's size. */
    private void addPortData(int port) {
        var robin = new Complex(0, problem.conditions().medium().wavenumber(frequency));
        double[][] modes = problem.modes(port);
        double[] weights = PortBasis.weights(mesh.division(port));
        int first = mesh.firstNode(mesh.firstPanel(port));
        int column = problem.columns().firstMode(port);
        for (BoundaryPair field : List.of(shear, heat)) {
            Complex scale = field.equals(shear) ? Complex.ONE : thermalDecay.divide(robin);
            Complex reaction = scale.multiply(robin).negate();
            column += modes.length;
            for (int node = 0; node < weights.length; node++) {
                field.flux()
                        .addRow(
                                first + node,
                                reaction.getReal(),
                                reaction.getImaginary(),
                                field.values(),
                                first + node);
                for (int mode = 0; mode < modes.length; mode++) {
                    field.flux()
                            .add(first + node, problem.unknowns() + column + mode, scale.multiply(modes[mode][node]));
                    outputs.addRow(column + mode, modes[mode][node] * weights[node], 0, field.values(), first + node);
                }
            }
        }
    }
}
