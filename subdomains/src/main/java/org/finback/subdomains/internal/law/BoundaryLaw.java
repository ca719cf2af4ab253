package org.finback.subdomains.internal.law;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;
import org.jspecify.annotations.Nullable;

/**
 * A part's boundary conditions at one frequency, as sparse maps from its state to the pressure p and the normal derivative
 * q at the nodes. The state is the problem's unknowns, followed by the {@link Columns}.
 */
public final class BoundaryLaw {
    private final PartProblem problem;
    private final double frequency;
    private final Complex robin;
    private final Complex density;
    private final Mesh mesh;
    private final Walls walls;
    private final LayerUnknowns layerUnknowns;
    private final SurfaceLaplacian laplacian;
    private final SparseRows pressure;
    private final SparseRows flux;
    private final SparseRows outputs;
    private final @Nullable BoundaryLayers layers;
    private final Lazy<GreenRows> greenRows =
            new Lazy<>(() -> new GreenRows(this, new BoundaryPair(pressure(), flux())));

    /** The law for incoming data (ρ₀/ρ) q + ik₀p on the ports. */
    public BoundaryLaw(PartProblem problem, double frequency) {
        this(problem, frequency, new Complex(0, problem.conditions().medium().wavenumber(frequency)));
    }

    /** The law for data q + robin · p on the ports. */
    public BoundaryLaw(PartProblem problem, double frequency, Complex robin) {
        this.problem = problem;
        this.frequency = frequency;
        this.robin = robin;
        density = problem.conditions().fluid().density(frequency);
        mesh = problem.mesh();
        walls = problem.walls(frequency);
        layerUnknowns = new LayerUnknowns(problem);
        laplacian = new SurfaceLaplacian(problem, layerUnknowns, walls);
        pressure = new SparseRows(mesh.nodes());
        flux = new SparseRows(mesh.nodes());
        outputs = new SparseRows(problem.columns().connections());
        for (int node = 0; layerUnknowns.level() >= 0 && node < mesh.nodes(); node++) {
            pressure.add(node, layerUnknowns.level(), 1, 0);
        }
        Region region = problem.region();
        for (int edge = 0; edge < region.edges().size(); edge++) {
            if (region.edge(edge).isPort()) {
                addPort(edge);
            } else {
                for (int panel = mesh.firstPanel(edge); panel < mesh.firstPanel(edge + 1); panel++) {
                    addWall(panel);
                }
            }
        }
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            if (problem.columns().corner(vertex) >= 0) {
                addCorner(vertex);
            }
        }
        layers = problem.hasExactLayers()
                ? new BoundaryLayers(problem, frequency, pressure, layerUnknowns.level(), outputs)
                : null;
        for (int node = 0; layers != null && node < mesh.nodes(); node++) {
            flux.addRow(node, 1, 0, layers.flux(), node);
        }
    }

    public PartProblem problem() {
        return problem;
    }

    public double frequency() {
        return frequency;
    }

    /** The error allowed in an integral. */
    public double accuracy() {
        return problem.accuracy(frequency);
    }

    public Complex robin() {
        return robin;
    }

    /** The length ℓ in a linked end's data φ/ℓ + ikp. */
    public double cornerLength() {
        return problem.conditions().medium().viscousLayer(frequency);
    }

    public SparseRows pressure() {
        return pressure;
    }

    public SparseRows flux() {
        return flux;
    }

    /** The derivative along the walls that have a surface Laplacian. */
    public SparseRows slope() {
        return laplacian.slope();
    }

    /** Those of its thermoviscous walls, if it has any. */
    public Optional<BoundaryLayers> layers() {
        return Optional.ofNullable(layers);
    }

    /** The rows of Green's identity for the pressure. */
    public GreenRows greenRows() {
        return greenRows.get();
    }

    /** The pressure on the connections. */
    public SparseRows outputs() {
        return outputs;
    }

    /** The unknowns that give these pressures, on a part with no soft wall. */
    public ZMatrixRMaj unknowns(ZMatrixRMaj pressures) {
        ZMatrixRMaj unknowns = new ZMatrixRMaj(pressures.numRows, pressures.numCols);
        for (int panel = 0; panel < mesh.panels().size(); panel++) {
            for (int node = 0; node < mesh.panel(panel).order(); node++) {
                int row = mesh.firstNode(panel) + node;
                double scale = layerUnknowns.scale(panel, node);
                Matrices.addRow(1, 0, pressures, row, unknowns, row);
                if (scale > 0 && layerUnknowns.common(panel) >= 0) {
                    Matrices.addRow(-1, 0, pressures, layerUnknowns.common(panel), unknowns, row);
                }
                if (scale > 0) {
                    Matrices.addRow(1 / scale - 1, 0, unknowns, row, unknowns, row);
                }
            }
        }
        return unknowns;
    }

    private void addPort(int edge) {
        double[][] modes = problem.modes(edge);
        double[] weights = PortBasis.weights(mesh.division(edge));
        int first = mesh.firstNode(mesh.firstPanel(edge));
        if (modes.length == 1) {
            // What a plane termination reads is the mean over the port's area.
            Curve line = problem.region().edge(edge).curve();
            double[] nodes = PortBasis.nodes(mesh.division(edge));
            Arrays.setAll(
                    weights,
                    node -> weights[node]
                            * problem.measure(line.point(nodes[node]))
                            / problem.measure(line.point(0.5)));
        }
        Complex reaction = robin.negate().multiply(density);
        for (int node = 0; node < weights.length; node++) {
            pressure.add(first + node, first + node, 1, 0);
            flux.addRow(first + node, reaction.getReal(), reaction.getImaginary(), pressure, first + node);
            for (int mode = 0; mode < modes.length; mode++) {
                int column = problem.columns().firstMode(edge) + mode;
                flux.append(
                        first + node,
                        problem.unknowns() + column,
                        modes[mode][node] * density.getReal(),
                        modes[mode][node] * density.getImaginary());
                outputs.append(column, first + node, modes[mode][node] * weights[node], 0);
            }
        }
        for (int mode = 0; layerUnknowns.level() >= 0 && mode < modes.length; mode++) {
            double mean = 0;
            for (int node = 0; node < weights.length; node++) {
                mean += modes[mode][node] * weights[node];
            }
            outputs.append(problem.columns().firstMode(edge) + mode, layerUnknowns.level(), mean, 0);
        }
    }

    private void addWall(int index) {
        Panel panel = mesh.panel(index);
        int edgeIndex = mesh.edgeOf(index);
        Edge edge = problem.region().edge(edgeIndex);
        Wall wall = edge.requireWall();
        int drive = problem.columns().drive(edgeIndex);
        for (int node = 0; node < panel.order(); node++) {
            int row = mesh.firstNode(index) + node;
            double parameter = mesh.parameter(index, panel.rule.nodes[node]);
            if (drive >= 0) {
                (WallTraits.isSoft(wall) ? pressure : flux)
                        .add(row, problem.unknowns() + drive, walls.at(wall.f(), edgeIndex, parameter));
            }
            if (WallTraits.isSoft(wall)) {
                // The unknown is the flux through the node, which makes its column of order 1.
                flux.add(row, row, 1 / panel.weight(node), 0);
                continue;
            }
            pressure.add(row, row, layerUnknowns.scale(index, node), 0);
            if (layerUnknowns.common(index) >= 0) {
                pressure.add(row, layerUnknowns.common(index), 1, 0);
            }
            if (!Wall.isZero(wall.c2())) {
                Complex c2 = walls.at(wall.c2(), edgeIndex, parameter);
                flux.addRow(row, -c2.getReal(), -c2.getImaginary(), pressure, row);
            }
        }
        if (WallTraits.hasLayer(edge)) {
            laplacian.addTo(flux, index);
        }
    }

    /** A linked end gives out its pressure, and takes the flux φ = (ρ/ρ₀) ℓ (g − ik₀p). */
    private void addCorner(int vertex) {
        boolean atStart = problem.region().edge(vertex).isWall();
        int panel = atStart
                ? mesh.firstPanel(vertex)
                : mesh.firstPanel(problem.region().previous(vertex) + 1) - 1;
        int column = problem.columns().corner(vertex);
        double[] end = mesh.panel(panel).rule.atEnd(atStart);
        for (int node = 0; node < end.length; node++) {
            outputs.addRow(column, end[node], 0, pressure, mesh.firstNode(panel) + node);
        }
        var endFlux = new SparseRows(1);
        Complex length = density.multiply(cornerLength());
        Complex reaction = length.multiply(robin).negate();
        endFlux.add(0, problem.unknowns() + column, length);
        endFlux.addRow(0, reaction.getReal(), reaction.getImaginary(), outputs, column);
        laplacian.addEndFlux(flux, panel, atStart, endFlux);
    }
}
