package org.finback.benchmarks;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.Device;
import org.finback.coupling.internal.matching.MatchingSystem;
import org.finback.coupling.internal.matching.Network;
import org.finback.coupling.internal.plan.Plan;
import org.finback.examples.Paper;
import org.finback.examples.ReferenceDevice;
import org.finback.subdomains.Bend;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;
import org.finback.subdomains.research.BoundarySolution;
import org.finback.subdomains.research.BoundaryValueProblem;
import org.finback.subdomains.research.Discretization;
import org.finback.subdomains.research.ExactField;

/** Condition numbers and iterations under refinement. */
final class Conditioning {
    private static final int MOST_ITERATIONS = 400;

    private Conditioning() {}

    static void formulations(Table table) {
        var exact = ExactField.of(Geometry.PLANAR, List.of(new Point(0.1, 1.1), new Point(2.5, -0.5)));
        var robin = new Complex(0, Paper.WAVENUMBER);
        List<Point> points = List.of(new Point(0.3, 0.05), new Point(1, 0.5));
        List<Complex> truth = points.stream()
                .map(point -> exact.pressure(point, Paper.WAVENUMBER))
                .toList();
        List<String> names = List.of("second-kind", "second-kind, no fins", "direct");
        List<Function<BoundaryValueProblem, Discretization>> kinds = List.of(
                BoundaryValueProblem::secondKind,
                BoundaryValueProblem::secondKindWithoutFins,
                BoundaryValueProblem::direct);
        for (int kind = 0; kind < kinds.size(); kind++) {
            for (double tolerance : new double[] {1e-2, 1e-4, 1e-6, 1e-8}) {
                Discretization system = kinds.get(kind)
                        .apply(BoundaryValueProblem.of(
                                        Bend.of(0.6, 1.4, 1.3)
                                                .withWalls(exact.on(Wall.lossy()))
                                                .shape(),
                                        Paper.MEDIUM,
                                        Paper.FREQUENCY)
                                .tolerance(tolerance)
                                .portData("in", exact.onPort(robin))
                                .portData("out", exact.onPort(robin)));
                BoundarySolution iterated = system.solveByGmres(1e-10, MOST_ITERATIONS);
                table.row(
                        "%s | %.0e | %,d | %.0e | %s%d | %.0e",
                        names.get(kind),
                        tolerance,
                        system.nodes().size(),
                        system.conditionNumber(),
                        iterated.converged() ? "" : "over ",
                        iterated.residuals().size(),
                        Paper.error(system.solve().pressures(points), truth));
            }
        }
    }

    static void matching(Table table) {
        try (var workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            var algebra = new DefaultAlgebra(workers);
            List<Formulation> formulations =
                    List.of(new SecondKindFormulation(algebra, workers), new DirectFormulation(algebra, workers));
            for (String name : List.of("hairpin", "phase-plug")) {
                var file = ReferenceDevice.named(name).file();
                Device device = file.device();
                double frequency = file.frequencies().get(file.frequencies().count() - 1);
                double k = device.medium().wavenumber(frequency);
                for (double tolerance : new double[] {1e-2, 1e-4, 1e-6}) {
                    Plan plan = Plans.of(device, frequency, tolerance, formulations, algebra);
                    List<ZMatrixRMaj> kinds = workers.map(plan.models(), model -> {
                        ZMatrixRMaj response = model.at(frequency).connections();
                        return Matrices.block(response, 0, 0, response.numRows, response.numRows);
                    });
                    plan.terminals()
                            .forEach(duct -> kinds.add(duct.at(frequency).connections()));
                    ZMatrixRMaj whole = whole(plan.tree().network(), kinds, k);
                    var watch = new Watch(algebra);
                    new MatchingSystem(plan.tree(), kinds, k, watch, Workers.SERIAL)
                            .solve(
                                    Collections.nCopies(
                                            plan.tree().network().nodes().size(), null),
                                    1);
                    table.row(
                            "%s | %.0e | %,d | %.0e | %.0e",
                            name, tolerance, whole.numRows, condition(whole, algebra), watch.worst);
                }
            }
        }
    }

    /** The system g⁺ + g⁻ of the neighbour = 0 for all incoming data at once, with g⁻ = (I − 2ikP) g⁺. */
    private static ZMatrixRMaj whole(Network network, List<ZMatrixRMaj> kinds, double k) {
        int[] first = new int[network.nodes().size() + 1];
        for (int node = 0; node < network.nodes().size(); node++) {
            first[node + 1] = first[node] + kinds.get(network.nodes().get(node).kind()).numRows;
        }
        ZMatrixRMaj whole = Matrices.addIdentity(1, new ZMatrixRMaj(first[first.length - 1], first[first.length - 1]));
        for (Network.Link link : network.links()) {
            int[][] ends = {{link.first(), link.firstOffset()}, {link.second(), link.secondOffset()}};
            for (int side = 0; side < 2; side++) {
                int[] other = ends[1 - side];
                ZMatrixRMaj outgoing = Matrices.addIdentity(
                        1,
                        Matrices.scale(
                                0,
                                -2 * k,
                                kinds.get(network.nodes().get(other[0]).kind()).copy()));
                for (int mode = 0; mode < link.signs().length; mode++) {
                    ZMatrixRMaj row = Matrices.scale(
                            link.signs()[mode], 0, Matrices.block(outgoing, other[1] + mode, 0, 1, outgoing.numCols));
                    Matrices.insert(row, whole, first[ends[side][0]] + ends[side][1] + mode, first[other[0]]);
                }
            }
        }
        return whole;
    }

    private static double condition(ZMatrixRMaj matrix, LinearAlgebra algebra) {
        double[] values = algebra.singularValues(matrix).values();
        return values[0] / values[values.length - 1];
    }

    /** Notes the worst condition number of all that it factors. */
    private static final class Watch implements LinearAlgebra {
        private final LinearAlgebra algebra;
        private double worst;

        Watch(LinearAlgebra algebra) {
            this.algebra = algebra;
        }

        @Override
        public String name() {
            return algebra.name();
        }

        @Override
        public Factorization factor(ZMatrixRMaj matrix) {
            worst = Math.max(worst, condition(matrix, algebra));
            return algebra.factor(matrix);
        }

        @Override
        public void multiplyAdd(double factor, ZMatrixRMaj left, ZMatrixRMaj right, ZMatrixRMaj sum) {
            algebra.multiplyAdd(factor, left, right, sum);
        }

        @Override
        public SingularValues singularValues(ZMatrixRMaj matrix) {
            return algebra.singularValues(matrix);
        }
    }
}
