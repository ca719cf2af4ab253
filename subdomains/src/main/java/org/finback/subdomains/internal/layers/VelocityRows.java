package org.finback.subdomains.internal.layers;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.Kernel;
import org.finback.kernels.internal.integral.PanelIntegrals;
import org.finback.kernels.internal.integral.Targets;
import org.finback.kernels.internal.space.AdjointKernel;
import org.finback.subdomains.internal.equations.Equations;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.BoundaryLayers;
import org.finback.subdomains.internal.law.LoopSlope;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * Green's identity for the velocity. On scales below a boundary layer, the identities for p and Ψ are all but the two halves of
 * Cauchy's formula, and what tells them apart is of the order (length/δ)², far below their errors. But the velocity of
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

    /** The step of a central difference, as a share of the distance. Its error, 1e-8, is far below the tolerance of such parts. */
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
     * The normal part at every node, and then the tangential part at some, as rows over the whole state. Derivatives along the wall are
     * taken weakly, of single layers; collocated, their odd kernels would be unstable.
     */
    ZMatrixRMaj rows(List<Equations.Tile> tiles, int[] tangential) {
        var normal = new Part(true, Matrices.range(0, mesh.nodes()));
        var along = new Part(false, tangential);
        workers.forEach(tiles.size(), index -> {
            Equations.Tile tile = tiles.get(index);
            List<Sums> sums = Stream.of(normal, along)
                    .filter(part -> part.needs(tile))
                    .map(part -> new Sums(part, tile))
                    .toList();
            potentials.forEach(potential -> integrate(potential, tile.targets(), sums));
            sums.forEach(Sums::store);
        });
        var rows = new ZMatrixRMaj(mesh.nodes() + tangential.length, normal.direct.numCols);
        normal.write(rows, 0);
        along.write(rows, mesh.nodes());
        return rows;
    }

    private void integrate(Potential potential, Targets targets, List<Sums> sums) {
        var integrals = new PanelIntegrals(
                new AdjointKernel(potential.kernel, problem.conditions().space()), targets, law.accuracy());
        int azimuthal = 2 * (potential.kernel.count() - 2);
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            if (integrals.reaches(panel)) {
                integrals.integrate(panel);
                for (int pair = 0; pair <= azimuthal; pair += 4) {
                    integrals.addOnSelf(panel, pair + Green.DOUBLE, -0.5);
                }
                for (Sums own : sums) {
                    own.add(potential, index, integrals, azimuthal);
                }
            }
        }
    }

    /** The unit vector of the normal or the tangential part at a node. */
    static Point direction(Mesh mesh, int node, boolean normal) {
        return normal ? mesh.normal(node) : mesh.normal(node).right().times(-1);
    }

    /** The normal or the tangential part: its own terms, and the single layers whose derivative it has, with a row for every node. */
    private final class Part {
        private final boolean normal;
        private final int[] nodes;
        private final SparseRows slope;
        private final BitSet needed = new BitSet();
        private final ZMatrixRMaj direct;
        private final ZMatrixRMaj singleLayers;

        Part(boolean normal, int[] nodes) {
            this.normal = normal;
            this.nodes = nodes;
            slope = normal ? loop.divergence() : loop.derivative();
            for (int node : nodes) {
                needed.set(node);
                IntStream.range(0, slope.size(node)).forEach(entry -> needed.set(slope.column(node, entry)));
            }
            direct = new ZMatrixRMaj(
                    mesh.nodes(), problem.unknowns() + problem.columns().count());
            singleLayers = direct.createLike();
        }

        boolean needs(Equations.Tile tile) {
            return !needed.get(tile.rows()[0], tile.rows()[0] + tile.targets().count())
                    .isEmpty();
        }

        void write(ZMatrixRMaj rows, int first) {
            workers.forEach(nodes.length, place -> {
                int node = nodes[place];
                Matrices.addRow(1, 0, direct, node, rows, first + place);
                for (int entry = 0; entry < slope.size(node); entry++) {
                    Matrices.addRow(
                            slope.real(node, entry), 0, singleLayers, slope.column(node, entry), rows, first + place);
                }
            });
        }
    }

    /** One part's sums at one tile of targets. */
    private final class Sums {
        private final Part part;
        private final Targets targets;
        private final int first;
        private final List<Point> directions;
        private final double[] ones;
        private final double[] minusOnes;
        private final double[] alongX;
        private final double[] alongY;
        private final TileSums direct;
        private final TileSums singleLayers;

        Sums(Part part, Equations.Tile tile) {
            this.part = part;
            targets = tile.targets();
            first = tile.rows()[0];
            directions = IntStream.range(first, first + targets.count())
                    .mapToObj(node -> direction(mesh, node, part.normal))
                    .toList();
            ones = scales(direction -> 1);
            minusOnes = scales(direction -> -1);
            alongX = scales(Point::x);
            alongY = scales(Point::y);
            direct = new TileSums(part.direct.numCols, targets.count());
            singleLayers = new TileSums(part.direct.numCols, targets.count());
        }

        /** Takes the integrals over one panel, and where the azimuthal layers stand among them. */
        void add(Potential potential, int panel, PanelIntegrals integrals, int azimuthal) {
            for (int node = 0; node < mesh.panel(panel).order(); node++) {
                int row = mesh.firstNode(panel) + node;
                if (part.normal) {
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

        private double[] scales(ToDoubleFunction<Point> ofDirection) {
            return directions.stream().mapToDouble(ofDirection).toArray();
        }

        void store() {
            direct.store(part.direct, first);
            singleLayers.store(part.singleLayers, first);
            for (int target = 0; target < targets.count(); target++) {
                addSources(part.direct, first + target, targets.position(target), directions.get(target));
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
