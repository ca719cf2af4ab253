package org.finback.coupling.internal.kind;

import org.ejml.data.ZMatrixRMaj;

/**
 * What is kept of a meshed part's solve: its ports and the few outputs that a run reads, for each of its inputs.
 *
 * @param gain about how much a resonance within the part magnifies its errors
 */
public record PortMap(double gain, ZMatrixRMaj rows) {}
