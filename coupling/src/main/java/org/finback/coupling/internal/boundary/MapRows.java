package org.finback.coupling.internal.boundary;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartResponse;

/**
 * How many rows of each kind a meshed part's matrix has, in their order. Most are those of {@link PartResponse}.
 *
 * @param watched some of the boundary's unknowns, which make a fit serve for the field too
 */
record MapRows(int connections, int outside, int probes, int forces, int far, int ambient, int watched) {
    /** With other numbers of rows for the joints. */
    MapRows reduced(int functions, int sums) {
        return new MapRows(functions, sums, probes, forces, far, ambient, watched);
    }

    int firstProbe() {
        return connections + outside;
    }

    int firstForce() {
        return firstProbe() + probes;
    }

    int firstFar() {
        return firstForce() + forces;
    }

    int firstAmbient() {
        return firstFar() + far;
    }

    int count() {
        return firstAmbient() + ambient + watched;
    }

    PartResponse response(ZMatrixRMaj matrix, ZMatrixRMaj direct, double gain) {
        return new PartResponse(
                Matrices.rows(matrix, 0, connections),
                Matrices.rows(matrix, connections, outside),
                Matrices.rows(matrix, firstProbe(), probes),
                direct,
                Matrices.rows(matrix, firstForce(), forces),
                Matrices.rows(matrix, firstFar(), far),
                Matrices.rows(matrix, firstAmbient(), ambient),
                gain);
    }
}
