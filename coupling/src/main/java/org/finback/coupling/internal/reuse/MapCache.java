package org.finback.coupling.internal.reuse;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Turns;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.coupling.internal.store.EntryKind;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.coupling.internal.store.RunStore;
import org.finback.coupling.internal.store.Store;
import org.finback.coupling.internal.sweep.FittedPart;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Services;
import org.finback.subdomains.internal.map.ItiMap;

/**
 * Gets exact maps from the store, or builds as many at once as fit in memory, and counts those of one run. Terminals' stubs
 * are no parts, and do not count. A solve's whole boundary is held apart from its map, and only in memory.
 */
public final class MapCache implements MapSource {
    /** The matrices in a whole map of the second release. Those of the first have fewer and a gain that is too low, so they are built anew. */
    private static final int WHOLE_ENTRY = 4;

    private final RunStore store;
    private final RunStore boundaries;
    private final Turns<Store.Key> building;
    private final Workers workers;
    private final LinearAlgebra algebra;
    private final Set<Store.Key> met = ConcurrentHashMap.newKeySet();
    private final AtomicLong built = new AtomicLong();
    private final AtomicLong fromCache = new AtomicLong();
    private final AtomicLong interpolated = new AtomicLong();

    public MapCache(Services services) {
        store = services.store();
        boundaries = services.boundaries();
        building = services.building();
        workers = services.workers();
        algebra = services.algebra();
    }

    static Store.Key key(PartModel model, double frequency) {
        return new Store.Key(
                EntryKind.PORT_MAP
                        .fingerprint()
                        .add(model.outputsKey())
                        .addExactly(frequency)
                        .finish(),
                model.isLasting());
    }

    private static Store.Key wholeKey(Job job) {
        return new Store.Key(
                EntryKind.MAP
                        .fingerprint()
                        .add(job.model().key())
                        .addExactly(job.frequency())
                        .finish(),
                job.model().isLasting());
    }

    @Override
    public List<ZMatrixRMaj> model(String name, boolean lasting, Supplier<List<ZMatrixRMaj>> builder) {
        var key = new Store.Key(EntryKind.MODEL.fingerprint().add(name).finish(), lasting);
        return building.take(key, () -> {
            Optional<List<ZMatrixRMaj>> stored = store.get(key);
            List<ZMatrixRMaj> entry = stored.orElseGet(builder);
            if (stored.isEmpty()) {
                store.put(key, entry);
            }
            (stored.isEmpty() ? built : fromCache).addAndGet(met.add(key) ? 1 : 0);
            return entry;
        });
    }

    @Override
    public PortMap map(Job job) {
        Store.Key key = key(job.model(), job.frequency());
        return building.take(
                key,
                () -> stored(job).orElseGet(() -> {
                    met.add(key);
                    PortMap map = keep(job, solve(job));
                    built.addAndGet(job.site().stub() ? 0 : 1);
                    return map;
                }));
    }

    @Override
    public Optional<PortMap> stored(Job job) {
        Store.Key key = key(job.model(), job.frequency());
        Optional<PortMap> map = store.get(key)
                .map(entry -> PackedMap.unpack(entry, algebra))
                .or(() -> whole(job).map(solved -> keep(job, solved)));
        if (map.isPresent() && met.add(key) && !job.site().stub()) {
            fromCache.incrementAndGet();
        }
        return map;
    }

    @Override
    public ZMatrixRMaj boundary(Job job) {
        return building.take(key(job.model(), job.frequency()), () -> whole(job).orElseGet(() -> solve(job)))
                .boundary();
    }

    @Override
    public boolean hasBoundary(Job job) {
        return boundaries.get(wholeKey(job)).isPresent();
    }

    /** From memory, or from a cache that a release before the maps were small has filled. */
    private Optional<ItiMap> whole(Job job) {
        Store.Key key = wholeKey(job);
        return boundaries
                .get(key)
                .map(MapCache::read)
                .or(() -> store.get(key)
                        .filter(entry -> entry.size() >= WHOLE_ENTRY)
                        .map(entry -> hold(job, read(entry))));
    }

    private static ItiMap read(List<ZMatrixRMaj> entry) {
        var reader = new EntryReader(entry);
        return new ItiMap(reader.matrix(), reader.matrix(), reader.number());
    }

    private ItiMap solve(Job job) {
        return hold(job, workers.withMemory(bytes(job), job.solve()));
    }

    private static long bytes(Job job) {
        return job.model().mesh().map(PartMesh::bytes).orElse(0L);
    }

    private ItiMap hold(Job job, ItiMap map) {
        boundaries.put(
                wholeKey(job),
                new EntryWriter()
                        .matrix(map.response())
                        .matrix(map.boundary())
                        .number(map.gain())
                        .entry());
        return map;
    }

    /** It returns what a later run will read, so that the two agree to the last digit. */
    private PortMap keep(Job job, ItiMap solved) {
        List<ZMatrixRMaj> entry = PackedMap.pack(job.outputs().apply(solved), job.site(), job.compressible());
        store.put(key(job.model(), job.frequency()), entry);
        return PackedMap.unpack(entry, algebra);
    }

    /** Counts the maps that a sweep's fits stood for at some number of frequencies. */
    public void countFits(FittedSweep sweep, long frequencies) {
        interpolated.addAndGet(frequencies
                * sweep.parts().stream().filter(part -> !part.site().stub()).count());
    }

    /** Counts the maps behind results that were kept, and so need none of them. */
    public void countKept(FittedSweep sweep) {
        for (FittedPart part : sweep.parts()) {
            fromCache.addAndGet(
                    part.site().stub()
                            ? 0
                            : part.sampled().stream()
                                    .filter(frequency -> met.add(key(part.model(), frequency)))
                                    .count());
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
