package org.finback.coupling.internal.kind;

import org.ejml.data.ZMatrixRMaj;

/**
 * A part at one frequency. Each matrix has a column for each connection, and then for each drive.
 *
 * @param connections the pressure on each connection
 * @param outside where joints have trained bases, a few sums whose norm is about that of the pressure which those leave out
 * @param probes the pressure at each probe, but for the next
 * @param direct what the part's sources send straight to each probe, which is known exactly
 * @param forces on each run of moving walls, if a driver moves any
 * @param far the far field in some directions, in open air
 * @param ambient the pressure at a few places round a closed part that has probes, to tell how quiet those are
 * @param gain about how much a resonance within the part magnifies its errors
 */
public record PartResponse(
        ZMatrixRMaj connections,
        ZMatrixRMaj outside,
        ZMatrixRMaj probes,
        ZMatrixRMaj direct,
        ZMatrixRMaj forces,
        ZMatrixRMaj far,
        ZMatrixRMaj ambient,
        double gain) {
    /** Of a part in closed form, with no probes. */
    public static PartResponse of(ZMatrixRMaj connections) {
        var none = new ZMatrixRMaj(0, connections.numCols);
        return new PartResponse(connections, none, none, none, none, none, none, 0);
    }
}
