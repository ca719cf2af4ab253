package org.finback.coupling.internal.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;

/** Lists of matrices by key. What is put in or taken out must not be changed. Safe for several threads. */
public interface Store {
    /**
     * The name of an entry.
     *
     * @param digest 64 hexadecimal digits
     * @param lasting whether it means the same in another process
     */
    record Key(String digest, boolean lasting) {}

    /** Takes who hears of any trouble, as a sentence for the user. */
    Optional<List<ZMatrixRMaj>> get(Key key, Consumer<String> troubles);

    void put(Key key, List<ZMatrixRMaj> entry, Consumer<String> troubles);

    /** Ends a round of work. A store in memory then forgets what has not been used lately. */
    default void endRound() {}
}
