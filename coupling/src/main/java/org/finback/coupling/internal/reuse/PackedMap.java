package org.finback.coupling.internal.reuse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.CrossApproximation;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.store.EntryFormat;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;

/**
 * A map as it is stored. What one port sends to another, or to the outputs, is smooth and so has a low rank. So the map is cut into tiles
 * at its ports, and each such tile is kept as two thin factors. Digits far below the tolerance are dropped too.
 */
final class PackedMap {
    /** The factors give a tile to this share of the part's tolerance, relative to the largest entry of each row. */
    private static final double SHARE_OF_TOLERANCE = 3e-5;

    /** A port with fewer functions gets no tiles of its own. */
    private static final int FEWEST_FUNCTIONS = 16;

    private PackedMap() {}

    static List<ZMatrixRMaj> pack(PortMap map, PartSite site, boolean compressible) {
        ZMatrixRMaj matrix = map.rows();
        double tolerance = SHARE_OF_TOLERANCE * site.conditions().tolerance();
        UnaryOperator<ZMatrixRMaj> rounding =
                compressible && tolerance > EntryFormat.SHORT_ERROR ? EntryFormat::shortened : UnaryOperator.identity();
        Set<Integer> ports = new HashSet<>();
        var cuts = new TreeSet<>(List.of(0));
        for (SitePort port : site.ports()) {
            if (compressible && port.size() >= FEWEST_FUNCTIONS) {
                ports.add(port.firstRow());
                cuts.addAll(List.of(port.firstRow(), port.firstRow() + port.size()));
            }
        }
        int[] rows = edges(cuts, matrix.numRows);
        int[] columns = edges(cuts, matrix.numCols);
        var writer = new EntryWriter().number(map.gain()).counts(rows).counts(columns);
        for (int row = 1; row < rows.length; row++) {
            for (int column = 1; column < columns.length; column++) {
                int height = rows[row] - rows[row - 1];
                int width = columns[column] - columns[column - 1];
                ZMatrixRMaj tile = Matrices.block(matrix, rows[row - 1], columns[column - 1], height, width);
                // Only one port's columns are of one scale. Those of drives and of wall ends each have their own.
                Optional<CrossApproximation> factors = row != column && ports.contains(columns[column - 1])
                        ? CrossApproximation.of(tile, tolerance)
                        : Optional.empty();
                // A tile that is kept whole has no right factor.
                writer.matrix(rounding.apply(
                                factors.map(CrossApproximation::left).orElse(tile)))
                        .matrix(rounding.apply(
                                factors.map(CrossApproximation::right).orElseGet(() -> new ZMatrixRMaj(0, 0))));
            }
        }
        return writer.entry();
    }

    private static int[] edges(Set<Integer> cuts, int end) {
        return IntStream.concat(cuts.stream().mapToInt(Integer::intValue), IntStream.of(end))
                .distinct()
                .toArray();
    }

    static PortMap unpack(List<ZMatrixRMaj> entry, LinearAlgebra algebra) {
        var reader = new EntryReader(entry);
        double gain = reader.number();
        int[] rows = reader.counts();
        int[] columns = reader.counts();
        var matrix = new ZMatrixRMaj(rows[rows.length - 1], columns[columns.length - 1]);
        for (int row = 0; row < rows.length - 1; row++) {
            for (int column = 0; column < columns.length - 1; column++) {
                ZMatrixRMaj left = reader.matrix();
                ZMatrixRMaj right = reader.matrix();
                Matrices.insert(
                        right.numCols == 0 ? left : algebra.multiply(left, right), matrix, rows[row], columns[column]);
            }
        }
        return new PortMap(gain, matrix);
    }
}
