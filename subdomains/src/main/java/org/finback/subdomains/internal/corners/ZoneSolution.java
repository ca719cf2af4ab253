package org.finback.subdomains.internal.corners;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.law.BoundaryLaw;

/**
 * One zone's unknowns x in terms of a few columns, its drivers. At its nodes, all that is not near gives a smooth field L y, where y
 * is its value on the skeleton. So A x + L y + B z = b, in which z are the other columns that act near it and b are the sources' fields.
 * Among the drivers a skeleton node stands for its y, and the sources follow the state's other columns.
 */
final class ZoneSolution {
    private final ZoneLayout layout;
    private final LinearAlgebra algebra;
    private final int size;
    private final ZMatrixRMaj matrix;

    /** What the arms send to the kept equations that are near them. */
    private final ZMatrixRMaj nearRows;

    /** Takes the sources' fields at the equations of its nodes. */
    ZoneSolution(ZoneLayout layout, Entries entries, ZMatrixRMaj incident, LinearAlgebra algebra) {
        this.layout = layout;
        this.algebra = algebra;
        size = layout.nodes().length;
        ZMatrixRMaj fromArms = entries.of(layout.fromArms());
        nearRows = Matrices.gatherRows(fromArms, layout.exactRows());
        ZMatrixRMaj near = entries.of(layout.fromNear());
        fromArms.reshape(size, near.numCols);
        Matrices.addScaled(1, 0, fromArms, near);
        var right = new ZMatrixRMaj(size, layout.drivers().length);
        Matrices.insert(layout.interpolation(), right, 0, 0);
        Matrices.insert(Matrices.scale(-1, 0, ofOuter(near)), right, 0, layout.skeleton());
        Matrices.insert(incident, right, 0, right.numCols - incident.numCols);
        matrix = algebra.factor(Matrices.block(near, 0, 0, size, size)).solve(right);
    }

    ZoneLayout layout() {
        return layout;
    }

    /** The unknowns, for a row of values of each driver. */
    ZMatrixRMaj unknowns(ZMatrixRMaj values) {
        return algebra.multiply(matrix, values);
    }

    /** What the arms add to the kept equations for each driver: on their own panels, and through a layer on the plain ones. */
    ZMatrixRMaj share(BoundaryLaw law, Entries entries, CornerLayout whole, ZMatrixRMaj plain) {
        int[] places =
                new int[law.problem().unknowns() + law.problem().columns().count()];
        Arrays.fill(places, -1);
        for (int place = 0; place < layout.columns().length; place++) {
            places[layout.columns()[place]] = place;
        }
        List<ArmSource> sources = layout.zone().sources();
        ZMatrixRMaj seen = entries.distant(
                whole.keptTiles,
                whole.kept.length,
                sources.stream().map(ArmSource::panel).toList());
        var densities = new ZMatrixRMaj(seen.numCols, layout.columns().length);
        int row = 0;
        for (ArmSource source : sources) {
            source.addDensity(law.pressure(), 1, places, densities, row);
            source.addDensity(
                    law.flux(), -1, places, densities, row + source.panel().order());
            row += 2 * source.panel().order();
        }
        ZMatrixRMaj share = algebra.multiply(seen, onDrivers(densities));
        Matrices.scatterRows(onDrivers(nearRows), share, layout.exactPlaces());

        int[] solved = whole.plain.solved();
        int[] own = IntStream.range(0, solved.length)
                .filter(place -> places[solved[place]] >= 0 && places[solved[place]] < size)
                .toArray();
        algebra.multiplyAdd(
                1,
                Matrices.gather(
                        plain,
                        Matrices.range(0, plain.numRows),
                        Arrays.stream(own)
                                .map(place -> whole.plain.unsolved().length + place)
                                .toArray()),
                Matrices.gatherRows(matrix, Matrices.pick(places, Matrices.pick(solved, own))),
                share);
        return share;
    }

    private ZMatrixRMaj onDrivers(ZMatrixRMaj rows) {
        var result = new ZMatrixRMaj(rows.numRows, layout.drivers().length);
        Matrices.insert(ofOuter(rows), result, 0, layout.skeleton());
        algebra.multiplyAdd(1, Matrices.block(rows, 0, 0, rows.numRows, size), matrix, result);
        return result;
    }

    private ZMatrixRMaj ofOuter(ZMatrixRMaj rows) {
        return Matrices.block(rows, 0, size, rows.numRows, rows.numCols - size);
    }
}
