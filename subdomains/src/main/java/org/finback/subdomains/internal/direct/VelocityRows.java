package org.finback.subdomains.internal.direct;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.layers.AdjointKernel;
import org.finback.kernels.internal.layers.Green;
import org.finback.kernels.internal.layers.Kernel;
import org.finback.kernels.internal.layers.PanelIntegrals;
import org.finback.kernels.internal.layers.Targets;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.law.LoopSlope;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * Green's identity for the velocity, on panels shorter than a boundary layer. There the identities for p and Ψ are all but the two
 * halves of Cauchy's formula, and what tells them apart is of the order (length/δ)², far below their errors. But the velocity of
 * their potentials, which is nil outside the fluid, is by Maue's formula
 *
 * <pre>
 * ∇(S_k q + S_V Ψₛ + β S_T ∂ₙθ) + curl(S_V N − S_k pₛ − β S_T θₛ)
 *     − k² S_k(np) − α_V² S_V(tΨ) + βα_T² S_T(nθ) + ∇p_incident
 * </pre>
 *
 * and in it the large terms have the same densities, so they cancel exactly. Round the axis, the kernels within the curl and those
 * of a vector's radial part are azimuthal.
 */
final class VelocityRows {
    private static final double SOURCE_STEP = 1e-4;

    private final BoundaryLaw law;
    private final PartProblem problem;
    private final Mesh mesh;
    private final Workers workers;
    private final Green wave;
    private final LoopSlope loop;
    private final List<Potential> potentials;

    /** One wavenumber's share: its Green's functions, and the densities of its gradient, its curl and its vector's x and y. */
    private record Potential(
            Kernel kernel, SparseRows gradient, SparseRows curl, SparseRows alongX, SparseRows alongY) {}

    VelocityRows(BoundaryLaw law, BoundaryLayers layers, Workers workers) {
        this.law = law;
        this.workers = workers;
        problem = law.problem();
        mesh = problem.mesh();
        wave = problem.green(law.frequency());
        loop = layers.loop();
        Complex beta = layers.beta();
        var ik = new Complex(0, wave.wavenumber());
        Green shear = problem.conditions().space().damped(layers.viscousDecay(), law.accuracy());
        SparseRows heatSlope = layers.loop().derivative().times(layers.heat().values());
        potentials = List.of(
                potential(
                        wave,
                        ik,
                        law.flux(),
                        scaled(layers.slope(), node -> new Complex(-1)),
                        law.pressure(),
                        mesh::normal),
                potential(
                        shear,
                        layers.viscousDecay(),
                        layers.shearSlope(),
                        layers.shear().flux(),
                        layers.shear().values(),
                        node -> mesh.normal(node).right()),
                potential(
                        layers.heatKernel(law.accuracy()),
                        layers.thermalDecay(),
                        scaled(layers.heat().flux(), node -> beta),
                        scaled(heatSlope, node -> beta.negate()),
                        scaled(layers.heat().values(), node -> beta),
                        mesh::normal));
    }

    /** The vector's density is α² times a field times a direction. */
    private Potential potential(
            Green scalar,
            Complex decay,
            SparseRows gradient,
            SparseRows curl,
            SparseRows field,
            IntFunction<Point> direction) {
        Complex square = decay.multiply(decay);
        return new Potential(
                problem.conditions().space().vector(scalar, decay, law.accuracy()),
                gradient,
                curl,
                scaled(field, node -> square.multiply(direction.apply(node).x())),
                scaled(field, node -> square.multiply(direction.apply(node).y())));
    }

    private static SparseRows scaled(SparseRows rows, IntFunction<Complex> factors) {
        var scaled = new SparseRows(rows.rows());
        for (int row = 0; row < rows.rows(); row++) {
            Complex factor = factors.apply(row);
            scaled.addRow(row, factor.getReal(), factor.getImaginary(), rows, row);
        }
        return scaled;
    }

    /**
     * The normal or the tangential part at some nodes, as rows over the whole state. Derivatives along the wall are taken weakly, of
     * single layers; collocated, their odd kernels would be unstable.
     */
    ZMatrixRMaj at(int[] nodes, boolean normal) {
        SparseRows along = normal ? loop.divergence() : loop.derivative();
        int[] targets = Arrays.stream(nodes)
                .flatMap(node -> IntStream.concat(
                        IntStream.of(node),
                        IntStream.range(0, along.size(node)).map(entry -> along.column(node, entry))))
                .sorted()
                .distinct()
                .toArray();
        var direct = new ZMatrixRMaj(
                targets.length, problem.unknowns() + problem.columns().count());
        var singleLayers = new ZMatrixRMaj(direct.numRows, direct.numCols);
        List<Equations.Tile> tiles = Equations.plainTiles(mesh, targets);
        workers.forEach(tiles.size(), index -> {
            var tile = new Tile(tiles.get(index), targets, normal, direct.numCols);
            potentials.forEach(tile::add);
            tile.store(direct, singleLayers);
        });
        ZMatrixRMaj rows = Matrices.gatherRows(
                direct,
                Arrays.stream(nodes)
                        .map(node -> Arrays.binarySearch(targets, node))
                        .toArray());
        workers.forEach(nodes.length, row -> {
            for (int entry = 0; entry < along.size(nodes[row]); entry++) {
                Matrices.addRow(
                        along.real(nodes[row], entry),
                        0,
                        singleLayers,
                        Arrays.binarySearch(targets, along.column(nodes[row], entry)),
                        rows,
                        row);
            }
        });
        return rows;
    }

    /** The sums at one tile of targets: the velocity's own terms, and the single layers whose derivative it has. */
    private final class Tile {
        private final Targets targets;
        private final int first;
        private final boolean normal;
        private final List<Point> directions;
        private final TileSums direct;
        private final TileSums singleLayers;

        Tile(Equations.Tile tile, int[] nodes, boolean normal, int columns) {
            this.normal = normal;
            targets = tile.targets();
            first = tile.rows()[0];
            directions = Arrays.stream(nodes, first, first + targets.count())
                    .mapToObj(mesh::normal)
                    .map(own -> normal ? own : own.right().times(-1))
                    .toList();
            direct = new TileSums(columns, targets.count());
            singleLayers = new TileSums(columns, targets.count());
        }

        void add(Potential potential) {
            double[] ones = scales(direction -> 1);
            double[] minusOnes = scales(direction -> -1);
            double[] alongX = scales(Point::x);
            double[] alongY = scales(Point::y);
            var integrals = new PanelIntegrals(
                    new AdjointKernel(potential.kernel, problem.conditions().space()), targets, law.accuracy());
            int azimuthal = 2 * (potential.kernel.count() - 2);
            for (int index = 0; index < mesh.panels().size(); index++) {
                Panel panel = mesh.panel(index);
                if (!integrals.reaches(panel)) {
                    continue;
                }
                integrals.integrate(panel);
                for (int pair = 0; pair <= azimuthal; pair += 4) {
                    integrals.addOnSelf(panel, pair + Green.DOUBLE, -0.5);
                }
                for (int node = 0; node < panel.order(); node++) {
                    int row = mesh.firstNode(index) + node;
                    if (normal) {
                        direct.add(potential.gradient, row, ones, integrals, node, Green.DOUBLE);
                        singleLayers.add(potential.curl, row, ones, integrals, node, azimuthal + Green.SINGLE);
                    } else {
                        singleLayers.add(potential.gradient, row, ones, integrals, node, Green.SINGLE);
                        direct.add(potential.curl, row, minusOnes, integrals, node, azimuthal + Green.DOUBLE);
                    }
                    direct.add(potential.alongX, row, alongX, integrals, node, Green.SINGLE);
                    direct.add(potential.alongY, row, alongY, integrals, node, azimuthal + Green.SINGLE);
                }
            }
        }

        private double[] scales(ToDoubleFunction<Point> ofDirection) {
            return directions.stream().mapToDouble(ofDirection).toArray();
        }

        void store(ZMatrixRMaj directRows, ZMatrixRMaj singleLayerRows) {
            direct.store(directRows, first);
            singleLayers.store(singleLayerRows, first);
            for (int target = 0; target < targets.count(); target++) {
                addSources(directRows, first + target, targets.position(target), directions.get(target));
            }
        }
    }

    /** By central differences, as the sources' fields are smooth. */
    private void addSources(ZMatrixRMaj rows, int row, Point point, Point direction) {
        int column = problem.unknowns() + problem.columns().firstSource();
        for (Excitation source : problem.surroundings().sources()) {
            double step = SOURCE_STEP
                    * Math.min(
                            1 / wave.wavenumber(),
                            source.planeWave()
                                    ? Double.POSITIVE_INFINITY
                                    : source.vector().distance(point));
            Point shift = direction.times(step);
            Matrices.add(
                    rows,
                    row,
                    column++,
                    source.field(wave, point.plus(shift))
                            .subtract(source.field(wave, point.minus(shift)))
                            .divide(2 * step));
        }
    }
}
