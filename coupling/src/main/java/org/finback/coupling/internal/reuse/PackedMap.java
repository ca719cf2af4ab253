package org.finback.coupling.internal.reuse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.CrossApproximation;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.part.PortMap;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * A map as it is stored. What one port sends to the other ports and to the outputs is smooth, and so has a low rank. So each port's
 * columns are kept as its own square block and two thin factors, which takes a third of the room.
 */
final class PackedMap {
    /** The factors give each row to this share of the part's tolerance, relative to its largest entry in the port's columns. */
    private static final double SHARE_OF_TOLERANCE = 1e-5;

    /** A port with fewer functions is kept as it is. */
    private static final int FEWEST_FUNCTIONS = 16;

    private PackedMap() {}

    static List<ZMatrixRMaj> pack(PortMap map, PartSite site) {
        ZMatrixRMaj rows = map.rows();
        var writer = new EntryWriter().number(map.gain()).number(rows.numRows).number(rows.numCols);
        int next = 0;
        for (Map.Entry<Integer, PortBasis> port :
                new TreeMap<>(site.surroundings().bases()).entrySet()) {
            int first = site.columns().firstMode(port.getKey());
            int size = port.getValue().size();
            if (size >= FEWEST_FUNCTIONS) {
                ZMatrixRMaj others = Matrices.block(rows, 0, first, rows.numRows, size);
                Matrices.insert(new ZMatrixRMaj(size, size), others, first, 0);
                Optional<CrossApproximation> factors = CrossApproximation.of(
                        others, SHARE_OF_TOLERANCE * site.conditions().tolerance(), size / 2);
                if (factors.isPresent()) {
                    writer.matrix(Matrices.block(rows, 0, next, rows.numRows, first - next))
                            .matrix(Matrices.block(rows, first, first, size, size))
                            .matrix(factors.get().left())
                            .matrix(factors.get().right());
                    next = first + size;
                }
            }
        }
        return writer.matrix(Matrices.block(rows, 0, next, rows.numRows, rows.numCols - next))
                .entry();
    }

    static PortMap unpack(List<ZMatrixRMaj> entry, LinearAlgebra algebra) {
        var reader = new EntryReader(entry);
        var map = new PortMap(reader.number(), new ZMatrixRMaj(reader.count(), reader.count()));
        for (int next = 0; reader.hasMore(); ) {
            ZMatrixRMaj plain = reader.matrix();
            Matrices.insert(plain, map.rows(), 0, next);
            next += plain.numCols;
            if (reader.hasMore()) {
                ZMatrixRMaj own = reader.matrix();
                Matrices.insert(algebra.multiply(reader.matrix(), reader.matrix()), map.rows(), 0, next);
                Matrices.insert(own, map.rows(), next, next);
                next += own.numCols;
            }
        }
        return map;
    }
}
