package org.finback.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.finback.study.internal.Runner;
import org.finback.study.internal.Subject;
import org.finback.study.internal.Trial;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Solves designs in three jobs: lists what each needs, builds once each map or fit that several need, and solves the designs.
 * What one design alone needs is built where it is used and never travels. Shared entries go out as broadcasts, which the
 * driver holds, so that a lost executor takes none with it.
 */
final class SparkRunner implements Runner {
    private static final Logger LOG = LoggerFactory.getLogger(SparkRunner.class);

    private final JavaSparkContext context;
    private final Broadcast<byte[]> subject;
    private long builtAhead;

    /** A task's work, which Spark sends to executors. It may hold only arrays, the JDK's classes and broadcasts. */
    @FunctionalInterface
    private interface Work<A, B> extends scala.Function1<scala.collection.Iterator<A>, B>, Serializable {}

    SparkRunner(JavaSparkContext context, Subject subject) {
        this.context = context;
        byte[] bytes = subject.encode();
        this.subject = context.broadcast(bytes);
        LOG.info("The device and its files: {} bytes", bytes.length);
    }

    @Override
    public void solve(List<double[]> designs, Consumer<Trial> finished) {
        Broadcast<byte[]> files = subject;
        List<Map<String, int[]>> needs = new ArrayList<>(Collections.nCopies(designs.size(), Map.of()));
        if (designs.size() > 1) {
            run("Listing maps", designs, tasks -> Tasks.needs(files.value(), tasks.next()), needs::set);
        }
        Map<String, Broadcast<Map<String, byte[]>>> parcels = buildShared(designs, needs);
        List<Tuple2<double[], List<Broadcast<Map<String, byte[]>>>>> orders = new ArrayList<>();
        for (int index = 0; index < designs.size(); index++) {
            orders.add(new Tuple2<>(
                    designs.get(index),
                    needs.get(index).keySet().stream()
                            .filter(parcels::containsKey)
                            .map(parcels::get)
                            .distinct()
                            .collect(Collectors.toList())));
        }
        run(
                "Solving designs",
                orders,
                tasks -> {
                    var order = tasks.next();
                    return Tasks.solve(files.value(), order._1(), order._2());
                },
                (index, bytes) -> finished.accept(Trial.decode(bytes)));
    }

    private Map<String, Broadcast<Map<String, byte[]>>> buildShared(
            List<double[]> designs, List<Map<String, int[]>> needs) {
        Set<String> met = new HashSet<>();
        Set<String> shared = new HashSet<>();
        needs.forEach(
                some -> some.keySet().stream().filter(name -> !met.add(name)).forEach(shared::add));
        // One task builds what a design is the first to need at one frequency. So it builds all its fits, which are
        // trained together.
        List<Tuple2<double[], Map<String, int[]>>> orders = new ArrayList<>();
        for (int index = 0; index < designs.size(); index++) {
            Map<Integer, Map<String, int[]>> byFrequency = new TreeMap<>();
            for (Map.Entry<String, int[]> need : needs.get(index).entrySet()) {
                if (shared.remove(need.getKey())) {
                    byFrequency
                            .computeIfAbsent(need.getValue()[0], unused -> new HashMap<>())
                            .put(need.getKey(), need.getValue());
                }
            }
            for (Map<String, int[]> some : byFrequency.values()) {
                orders.add(new Tuple2<>(designs.get(index), some));
            }
        }
        Broadcast<byte[]> files = subject;
        Map<String, Broadcast<Map<String, byte[]>>> parcels = new HashMap<>();
        var size = new AtomicLong();
        run(
                "Building shared maps",
                orders,
                tasks -> {
                    var order = tasks.next();
                    return Tasks.build(files.value(), order._1(), order._2());
                },
                (index, built) -> {
                    Broadcast<Map<String, byte[]>> parcel = context.broadcast(built._1());
                    orders.get(index)._2().keySet().forEach(name -> parcels.put(name, parcel));
                    built._1().values().forEach(bytes -> size.addAndGet(bytes.length));
                    builtAhead += built._2();
                });
        LOG.info("Shared maps: {} parcels, {} bytes", orders.size(), size);
        return parcels;
    }

    /** One task for each order. Results are handed over as they come, so that the journal has them if the driver is lost. */
    private <A, B> void run(String stage, List<A> orders, Work<A, B> work, BiConsumer<Integer, B> finished) {
        if (orders.isEmpty()) {
            return;
        }
        long start = System.nanoTime();
        context.setJobDescription(stage);
        try {
            context.sc()
                    .<A, B>runJob(
                            context.parallelize(orders, orders.size()).rdd(),
                            work,
                            (index, result) -> {
                                finished.accept((Integer) index, result);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.apply(Object.class));
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them, and Spark wraps those of the handler.
            if (e instanceof SparkDriverExecutionException && e.getCause() instanceof RuntimeException ours) {
                throw ours;
            }
            if (e instanceof InterruptedException) {
                Thread.currentThread().interrupt();
                throw new CancellationException("The study was interrupted.");
            }
            throw new UncheckedIOException(
                    "Spark gave up (" + firstLine(e)
                            + "). Check the master and its executors, and run the study again to resume it.",
                    new IOException(e));
        }
        LOG.info("{}: {} tasks in {} ms", stage, orders.size(), (System.nanoTime() - start) / 1_000_000);
    }

    static String firstLine(Exception error) {
        return String.valueOf(error.getMessage()).strip().lines().findFirst().orElse("");
    }

    @Override
    public long builtAhead() {
        return builtAhead;
    }

    @Override
    public void close() {
        context.close();
    }
}
