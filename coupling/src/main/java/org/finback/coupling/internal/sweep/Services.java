package org.finback.coupling.internal.sweep;

import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Turns;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.store.RunStore;
import org.finback.coupling.internal.store.Store;

/**
 * What a solve works with.
 *
 * @param boundaries holds the latest solves with their whole boundaries, from which fields are made
 * @param building the maps that any run is building now
 */
public record Services(
        LinearAlgebra algebra,
        Workers workers,
        RunStore store,
        RunStore boundaries,
        Turns<Store.Key> building,
        PartKinds kinds) {
    public Services(LinearAlgebra algebra, Workers workers, Store store, Store boundaries, PartKinds kinds) {
        this(algebra, workers, new RunStore(store), new RunStore(boundaries), new Turns<>(), kinds);
    }

    /** The same for a new run, which hears of its own troubles with the store and of no other's. */
    public Services forRun() {
        return new Services(algebra, workers, new RunStore(store.shared()), boundaries, building, kinds);
    }
}
