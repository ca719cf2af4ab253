package org.finback.subdomains.internal.field;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/** The force of the fluid on each run of moving walls, along their motion: ∫ p n·d dS, and the drag of exact boundary layers. */
public final class ForceRows {
    private ForceRows() {}

    /** A row for each of the walls' columns, and a column for each input of the map. */
    public static ZMatrixRMaj of(BoundaryLaw law, ItiMap map, LinearAlgebra algebra) {
        PartProblem problem = law.problem();
        Mesh mesh = problem.mesh();
        Columns columns = problem.columns();
        Walls walls = problem.walls(law.frequency());
        // A wall's datum is f = −iωρ n·d.
        Complex perDatum = Complex.I.divide(problem.conditions()
                .fluid()
                .density(law.frequency())
                .multiply(2
                        * Math.PI
                        * law.frequency()
                        * problem.conditions().medium().density()));
        var rows = new SparseRows(columns.firstSource() - columns.connections());
        for (int index = 0; index < mesh.panels().size(); index++) {
            int edge = mesh.edgeOf(index);
            int run = columns.drive(edge) - columns.connections();
            for (int node = 0;
                    columns.drive(edge) >= 0 && node < mesh.panel(index).order();
                    node++) {
                Wall wall = problem.region().edge(edge).requireWall();
                double parameter = mesh.parameter(index, mesh.panel(index).rule.nodes[node]);
                Complex weight = perDatum.multiply(problem.area(index, node));
                Complex push = walls.at(wall.f(), edge, parameter).multiply(weight);
                int row = mesh.firstNode(index) + node;
                rows.addRow(run, push.getReal(), push.getImaginary(), law.pressure(), row);
                law.layers().ifPresent(layers -> {
                    Complex drag = Matrices.get(
                                    layers.sliding()
                                            .dense(row, 1, Matrices.range(0, problem.unknowns() + columns.count())),
                                    0,
                                    problem.unknowns() + columns.drive(edge))
                            .multiply(weight);
                    rows.addRow(
                            run,
                            -drag.getReal(),
                            -drag.getImaginary(),
                            layers.shear().values(),
                            row);
                });
            }
        }
        return rows.timesWithIdentity(map.boundary(), algebra);
    }
}
