package org.finback.subdomains.internal.map;

import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;

/** A formulation's dense equations for one part. Their first unknowns belong to the mesh's nodes, in order. */
public interface PartSystem {
    ZMatrixRMaj matrix();

    /** A column for each of the {@link Columns}. */
    ZMatrixRMaj right();

    /** Turns the solution for some inputs into the unknowns of the {@link BoundaryLaw}, column by column. */
    ZMatrixRMaj unknowns(ZMatrixRMaj solution, ZMatrixRMaj inputs, LinearAlgebra algebra);
}
