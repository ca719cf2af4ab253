package org.finback.coupling.internal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;

/**
 * A sweep's fields, which are worked out only when they are used.
 *
 * @param makers one for each frequency; where several have the same, it is quicker for them together
 */
public record SweepFields(
        double[] frequencies, List<Function<List<Double>, List<DeviceField>>> makers, Workers workers) {
    /** The frequencies that are held at once: enough to make products of them, and few enough for a large part. */
    private static final int BATCH = 48;

    public Lazy<DeviceField> at(int index) {
        return together(new int[] {index}).get(0);
    }

    /** What a function makes of the field at each of some indices, on all threads. */
    public <T> List<T> read(int[] indices, BiFunction<Integer, Lazy<DeviceField>, T> reading) {
        return workers
                .map(
                        IntStream.range(0, (indices.length + BATCH - 1) / BATCH)
                                .boxed()
                                .toList(),
                        batch -> {
                            int[] some = Arrays.copyOfRange(
                                    indices, batch * BATCH, Math.min(indices.length, (batch + 1) * BATCH));
                            List<Lazy<DeviceField>> fields = together(some);
                            return workers.map(
                                    IntStream.range(0, some.length).boxed().toList(),
                                    place -> reading.apply(some[place], fields.get(place)));
                        })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Lazy<DeviceField>> together(int[] indices) {
        IdentityHashMap<Object, List<Double>> wanted = new IdentityHashMap<>();
        IdentityHashMap<Object, Lazy<List<DeviceField>>> made = new IdentityHashMap<>();
        List<Lazy<DeviceField>> fields = new ArrayList<>();
        for (int index : indices) {
            Function<List<Double>, List<DeviceField>> maker = makers.get(index);
            List<Double> own = wanted.computeIfAbsent(maker, unused -> new ArrayList<>());
            Lazy<List<DeviceField>> all = made.computeIfAbsent(maker, unused -> new Lazy<>(() -> maker.apply(own)));
            int place = own.size();
            own.add(frequencies[index]);
            fields.add(new Lazy<>(() -> all.get().get(place)));
        }
        return fields;
    }
}
