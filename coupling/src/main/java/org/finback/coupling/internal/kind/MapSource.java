package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.subdomains.internal.map.ItiMap;

/** Where a part gets its exact solves, so that none is made twice. Its maps are kept, and the fields on its boundary only while there is room. */
public interface MapSource {
    /**
     * One part at one frequency.
     *
     * @param outputs what is kept of a solve
     * @param compressible whether the entries of each port are of one scale, so that digits far below the tolerance may be dropped
     */
    record Job(
            PartSite site,
            PartModel model,
            double frequency,
            Supplier<ItiMap> solve,
            Function<ItiMap, PortMap> outputs,
            boolean compressible) {}

    /** What a kind keeps for a whole band, from a store or else built. It counts as one map. */
    List<ZMatrixRMaj> model(String key, boolean lasting, Supplier<List<ZMatrixRMaj>> builder);

    /** From a store, or else by a solve. */
    PortMap map(Job job);

    /** The map, if it takes no solve. */
    Optional<PortMap> stored(Job job);

    /** The unknowns on the boundary for each input, from a store or else by a solve. */
    ZMatrixRMaj boundary(Job job);

    /** Whether those take no solve. */
    boolean hasBoundary(Job job);
}
