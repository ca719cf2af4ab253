package org.finback.coupling.internal.store;

import java.util.List;
import java.util.Optional;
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

    Optional<List<ZMatrixRMaj>> get(Key key);

    void put(Key key, List<ZMatrixRMaj> entry);

    /** The troubles met since the last call, as sentences for the user. */
    List<String> takeWarnings();

    /** Ends a round of work. A store in memory then forgets what has not been used lately. */
    default void endRound() {}
}
