package org.finback.subdomains.internal.field;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.GreenRows;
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

    /** One row for each point, over a law's whole state. */
    public ZMatrixRMaj overState(BoundaryLaw law) {
        int size = problem.unknowns() + problem.columns().count();
        if (points.isEmpty()) {
            return new ZMatrixRMaj(0, size);
        }
        GreenRows green = law.greenRows();
        ZMatrixRMaj rows = Matrices.scale(-1, 0, green.at(problem.green(law.frequency()), points, green.all()));
        for (int probe = 0; probe < points.size(); probe++) {
            if (!lacksDirectField(probe)) {
                Matrices.insert(stepFromBoundary(law, traces.get(probe), size), rows, probe, 0);
            }
        }
        return rows;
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
