package org.finback.coupling.internal.sweep;

import java.util.Set;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.part.PartKind;
import org.finback.coupling.internal.store.Store;

/**
 * What a solve works with.
 *
 * @param boundaries holds the latest solves with their whole boundaries, from which fields are made
 */
public record Services(LinearAlgebra algebra, Workers workers, Store store, Store boundaries, Set<PartKind> kinds) {}
