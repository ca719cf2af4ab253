package org.finback.subdomains.internal.field;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.parallel.Lazy;
import org.finback.kernels.internal.layers.Targets;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.GreenRows;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.problem.PartProblem;

/** The pressure at fixed points of a part, for each input of its map. */
public final class ProbeRows {
    private final PartProblem problem;
    private final List<Point> points;
    private final List<Trace> traces;

    public ProbeRows(PartProblem problem, List<Point> points) {
        this.problem = problem;
        this.points = points;
        traces = points.stream().map(point -> Trace.nearest(problem, point)).toList();
    }

    /** Whether a probe's row leaves out what the part's sources send straight to it. */
    public boolean lacksDirectField(int probe) {
        return !traces.get(probe).isOnBoundary();
    }

    /** One row for each point. */
    public ZMatrixRMaj of(ItiMap map, Lazy<BoundaryLaw> lazyLaw, LinearAlgebra algebra) {
        int nodes = map.boundary().numRows;
        int columns = map.boundary().numCols;
        var result = new ZMatrixRMaj(points.size(), columns);
        if (points.isEmpty()) {
            return result;
        }
        BoundaryLaw law = lazyLaw.get();
        var green = new GreenRows(law);
        for (int first = 0; first < points.size(); first += Targets.TILE) {
            int count = Math.min(Targets.TILE, points.size() - first);
            ZMatrixRMaj rows = Matrices.scale(
                    -1, 0, green.at(problem.green(law.frequency()), points.subList(first, first + count), green.all()));
            for (int target = 0; target < count; target++) {
                if (!lacksDirectField(first + target)) {
                    Matrices.insert(
                            stepFromBoundary(law, traces.get(first + target), nodes + columns), rows, target, 0);
                }
            }
            ZMatrixRMaj values = Matrices.block(rows, 0, nodes, count, columns);
            algebra.multiplyAdd(1, Matrices.block(rows, 0, 0, count, nodes), map.boundary(), values);
            Matrices.insert(values, result, first, 0);
        }
        return result;
    }

    private ZMatrixRMaj stepFromBoundary(BoundaryLaw law, Trace trace, int size) {
        var sparse = new SparseRows(1);
        double[] lagrange = trace.panel().rule.interpolation(trace.u());
        for (int node = 0; node < lagrange.length; node++) {
            int row = problem.mesh().firstNode(trace.index()) + node;
            sparse.addRow(0, lagrange[node], 0, law.pressure(), row);
            sparse.addRow(0, -trace.depth() * lagrange[node], 0, law.flux(), row);
        }
        return sparse.dense(0, 1, Matrices.range(0, size));
    }
}
