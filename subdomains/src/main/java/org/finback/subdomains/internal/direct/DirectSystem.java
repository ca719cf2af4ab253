package org.finback.subdomains.internal.direct;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.layers.Green;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.GreenRows;
import org.finback.subdomains.internal.map.PartSystem;
import org.finback.subdomains.internal.problem.PartProblem;

/** The whole matrix of the direct formulation and its right-hand side for each input, for those who study them. */
public final class DirectSystem implements PartSystem {
    private final ZMatrixRMaj matrix;
    private final ZMatrixRMaj right;

    public DirectSystem(BoundaryLaw law, Workers workers) {
        PartProblem problem = law.problem();
        int nodes = problem.mesh().nodes();
        matrix = new ZMatrixRMaj(nodes, nodes);
        right = new ZMatrixRMaj(nodes, problem.columns().count());
        Green green = problem.green(law.frequency());
        var rows = law.greenRows();
        GreenRows.Selection all = rows.all();
        var equations = new Equations(problem);
        List<Equations.Tile> tiles = equations.tiles(Matrices.range(0, nodes));
        workers.forEach(tiles.size(), index -> {
            Equations.Tile tile = tiles.get(index);
            rows.compute(green, tile.targets(), all, (columns, values) -> tile.store(columns, values, matrix, right));
            tile.addSources(problem, green, right, problem.columns().firstSource());
        });
    }

    @Override
    public ZMatrixRMaj matrix() {
        return matrix;
    }

    @Override
    public ZMatrixRMaj right() {
        return right;
    }

    @Override
    public ZMatrixRMaj unknowns(ZMatrixRMaj solution, ZMatrixRMaj inputs, LinearAlgebra algebra) {
        return solution;
    }
}
