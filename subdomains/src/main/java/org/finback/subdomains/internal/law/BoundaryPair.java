package org.finback.subdomains.internal.law;

import org.finback.core.internal.algebra.SparseRows;

/** A field's values and its flux at a mesh's nodes, as sparse maps from the part's state. */
public record BoundaryPair(SparseRows values, SparseRows flux) {
    BoundaryPair(int nodes) {
        this(new SparseRows(nodes), new SparseRows(nodes));
    }
}
