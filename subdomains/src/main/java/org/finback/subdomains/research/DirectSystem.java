package org.finback.subdomains.research;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.PartSystem;

/** The whole matrix of the direct formulation and its right-hand side for each input, which no solve of a device forms. */
record DirectSystem(ZMatrixRMaj matrix, ZMatrixRMaj right) implements PartSystem {
    static DirectSystem of(BoundaryLaw law, Workers workers) {
        var entries = new Entries(law, workers);
        return new DirectSystem(entries.whole(), entries.right());
    }

    @Override
    public ZMatrixRMaj unknowns(ZMatrixRMaj solution, ZMatrixRMaj inputs, LinearAlgebra algebra) {
        return solution;
    }
}
