package org.finback.coupling.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.SolveException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.plan.Variant;
import org.finback.coupling.internal.store.EntryFormat;
import org.finback.coupling.internal.store.Store;
import org.finback.subdomains.internal.map.BoundaryLaw;
import org.finback.subdomains.internal.map.Fingerprint;
import org.finback.subdomains.internal.map.ItiMap;

/** Gets exact maps from the store or builds them, and counts those of one run. Terminals' stubs are no parts, and do not count. */
public final class Maps {
    private final Store store;
    private final Set<Store.Key> met = ConcurrentHashMap.newKeySet();
    private final AtomicLong built = new AtomicLong();
    private final AtomicLong fromCache = new AtomicLong();
    private final AtomicLong interpolated = new AtomicLong();

    Maps(Store store) {
        this.store = store;
    }

    /** The start of a key, which no other version of the format shares. */
    static Fingerprint fingerprint(String kind) {
        return new Fingerprint().add(EntryFormat.VERSION).add(kind);
    }

    static Store.Key key(Variant variant, double frequency) {
        return new Store.Key(
                fingerprint("map").add(variant.name()).addExactly(frequency).finish(),
                variant.problem().isNamed());
    }

    ItiMap get(Variant variant, double frequency) {
        return get(variant, frequency, new Lazy<>(() -> new BoundaryLaw(variant.problem(), frequency)));
    }

    /** Takes the variant's law at the frequency, for a caller who needs it too. */
    ItiMap get(Variant variant, double frequency, Lazy<BoundaryLaw> law) {
        Store.Key key = key(variant, frequency);
        boolean first = met.add(key);
        Optional<List<ZMatrixRMaj>> stored = store.get(key);
        if (stored.isPresent()) {
            countLoaded(variant, first ? 1 : 0);
            return new ItiMap(
                    stored.get().get(0), stored.get().get(1), stored.get().get(2).data[0]);
        }
        ItiMap map = build(variant, frequency, law);
        built.addAndGet(variant.stub() ? 0 : 1);
        store.put(key, List.of(map.response(), map.boundary(), Matrices.realRow(map.gain())));
        return map;
    }

    private static ItiMap build(Variant variant, double frequency, Lazy<BoundaryLaw> law) {
        try {
            return variant.formulation().solve(law.get());
        } catch (SingularSystemException singular) {
            throw singular(variant, frequency);
        } catch (InputException bad) {
            throw bad.at("parts." + variant.part());
        }
    }

    static SolveException singular(Variant variant, double frequency) {
        return new SolveException("The system of part " + variant.part() + " is singular at " + frequency
                + " Hz: it resonates there with no loss. Make a wall lossy, or move the frequency a little.");
    }

    void countLoaded(Variant variant, int maps) {
        fromCache.addAndGet(variant.stub() ? 0 : maps);
    }

    void countInterpolated(long maps) {
        interpolated.addAndGet(maps);
    }

    public long built() {
        return built.get();
    }

    public long fromCache() {
        return fromCache.get();
    }

    public long interpolated() {
        return interpolated.get();
    }
}
