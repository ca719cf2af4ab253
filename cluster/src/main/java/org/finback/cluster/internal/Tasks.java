package org.finback.cluster.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.finback.Finback;
import org.finback.coupling.internal.reuse.Needs;
import org.finback.coupling.internal.store.Store;
import org.finback.io.DeviceFile;
import org.finback.study.internal.Subject;
import org.slf4j.LoggerFactory;
import scala.Tuple2;

/** What executors do. Each task takes the encoded subject and a design's values, and may be run again at any time. */
final class Tasks {
    private Tasks() {}

    /** What a design needs, by name, each with its frequency and its model. A design that fails says why when it is solved. */
    static Map<String, int[]> needs(byte[] encoded, double[] values) {
        Subject subject = Subject.decode(encoded);
        Map<String, int[]> needs = new LinkedHashMap<>();
        try (Finback finback = solver(subject, new PackingStore())) {
            DeviceFile file = subject.read(values);
            finback.needs(file.device(), file.frequencies())
                    .list()
                    .forEach(need -> needs.put(need.name(), new int[] {need.frequency(), need.model()}));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Tasks.class).debug("A design could not be meshed", e);
        }
        return needs;
    }

    /** Builds some needs of a design, and returns their entries and the number of exact solves. If that fails, the designs will say why. */
    static Tuple2<Map<String, byte[]>, Long> build(byte[] encoded, double[] values, Map<String, int[]> places) {
        Subject subject = Subject.decode(encoded);
        var store = new PackingStore();
        long built = 0;
        try (Finback finback = solver(subject, store)) {
            DeviceFile file = subject.read(values);
            built = finback.needs(file.device(), file.frequencies())
                    .build(places.entrySet().stream()
                            .map(need -> new Needs.Need(need.getKey(), need.getValue()[0], need.getValue()[1]))
                            .toList());
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Tasks.class).debug("A shared map could not be built", e);
        }
        return new Tuple2<>(store.parcel(), built);
    }

    /** Solves a design, and returns its encoded trial. */
    static byte[] solve(byte[] encoded, double[] values, List<Broadcast<Map<String, byte[]>>> parcels) {
        Subject subject = Subject.decode(encoded);
        Map<String, byte[]> received = new HashMap<>();
        parcels.forEach(parcel -> received.putAll(parcel.value()));
        try (Finback finback = solver(subject, new ParcelStore(received))) {
            return subject.solve(finback, values).encode();
        }
    }

    /** OpenBLAS runs on one thread for each of ours, so a task keeps to the cores that spark.task.cpus gives it. */
    private static Finback solver(Subject subject, Store store) {
        return Finback.create(
                subject.settings().withThreads(TaskContext.get().cpus()),
                binder -> binder.bind(Store.class).toInstance(store));
    }
}
