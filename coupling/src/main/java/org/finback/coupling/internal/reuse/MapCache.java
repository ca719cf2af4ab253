package org.finback.coupling.internal.reuse;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.part.MapSource;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.part.PartSite;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.FittedPart;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.map.ItiMap;

/**
 * Gets exact maps from the store, or builds as many at once as fit in memory, and counts those of one run. Terminals' stubs
 * are no parts, and do not count.
 */
public final class MapCache implements MapSource {
    /** The gains of the first revision, which wrote no such number, leave out resonances that the inputs do not show. */
    private static final int GAIN_REVISION = 2;

    /** Such a map still serves if what it leaves out is this small, and so could not call for tighter parts. */
    private static final double HARMLESS_GAIN = 3;

    private final Store store;
    private final Workers workers;
    private final Set<Store.Key> met = ConcurrentHashMap.newKeySet();
    private final AtomicLong built = new AtomicLong();
    private final AtomicLong fromCache = new AtomicLong();
    private final AtomicLong interpolated = new AtomicLong();

    public MapCache(Services services) {
        store = services.store();
        workers = services.workers();
    }

    static Store.Key key(PartModel model, double frequency) {
        return new Store.Key(
                EntryKind.MAP
                        .fingerprint()
                        .add(model.key())
                        .addExactly(frequency)
                        .finish(),
                model.isLasting());
    }

    @Override
    public ItiMap get(
            PartSite site, PartModel model, double frequency, Supplier<ItiMap> builder, DoubleSupplier hiddenGain) {
        Store.Key key = key(model, frequency);
        int count = met.add(key) && !site.stub() ? 1 : 0;
        long bytes = model.mesh().map(PartMesh::bytes).orElse(0L);
        Optional<EntryReader> stored = store.get(key).map(EntryReader::new);
        if (stored.isPresent()) {
            var map = new ItiMap(
                    stored.get().matrix(), stored.get().matrix(), stored.get().number());
            boolean current = stored.get().hasMore();
            if (current || workers.withMemory(bytes, hiddenGain::getAsDouble) < HARMLESS_GAIN) {
                fromCache.addAndGet(count);
                return current ? map : put(key, map);
            }
        }
        ItiMap map = workers.withMemory(bytes, builder);
        built.addAndGet(site.stub() ? 0 : 1);
        return put(key, map);
    }

    private ItiMap put(Store.Key key, ItiMap map) {
        store.put(
                key,
                new EntryWriter()
                        .matrix(map.response())
                        .matrix(map.boundary())
                        .number(map.gain())
                        .number(GAIN_REVISION)
                        .entry());
        return map;
    }

    /** Counts the maps that a sweep's fits stood for at some number of frequencies. */
    public void countFits(FittedSweep sweep, long frequencies) {
        for (FittedPart part : sweep.parts()) {
            if (!part.site().stub()) {
                fromCache.addAndGet(part.loadedSamples());
                interpolated.addAndGet(frequencies);
            }
        }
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
