package org.finback.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.coupling.Device;
import org.finback.examples.ReferenceDevice;

/** Time and memory against size. Each case has a JVM of its own, whose heap is held to 1.5 GB. */
public final class Scaling {
    private Scaling() {}

    static void run(Table table, String... cases) {
        for (String name : cases) {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            List<String> output = Timing.run(new ProcessBuilder(
                    java,
                    "-XX:+UseParallelGC",
                    "-Xmx1500m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Scaling.class.getName(),
                    name));
            table.row("%s | %s", name, output.get(output.size() - 1));
        }
    }

    private static Device device(String family, int size) {
        return switch (family) {
            case "spiral" -> Shapes.spiral(size);
            case "chain" -> Shapes.chain(size);
            case "lattice" -> Shapes.lattice(size);
            default -> ReferenceDevice.named(family).file().device();
        };
    }

    private static long leftByCollection() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    /** Takes a family and a size, such as "chain 1000". Building the device counts in its time. */
    public static void main(String[] arguments) throws InterruptedException {
        String family = arguments[0].split(" ", -1)[0];
        int size = arguments[0].contains(" ") ? Integer.parseInt(arguments[0].split(" ", -1)[1]) : 0;
        Frequencies frequency = Frequencies.of(family.equals("spiral") ? Shapes.SPIRAL_FREQUENCY : 6000);
        int small = family.equals("lattice") ? 4 : 100;
        Timing.warm(5, 1, () -> Timing.cold(device(family, small), Settings.defaults(), frequency));
        double seconds = Timing.warm(
                0, size > small ? 1 : 5, () -> Timing.cold(device(family, size), Settings.defaults(), frequency));
        // The memory is the most that a collection could not free, in a run of its own.
        var most = new AtomicLong();
        var sampler = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                System.gc();
                most.accumulateAndGet(leftByCollection(), Math::max);
                LockSupport.parkNanos((long) (1e9 * seconds / 20));
            }
        });
        sampler.start();
        Sweep sweep = Timing.cold(device(family, size), Settings.defaults(), frequency);
        sampler.interrupt();
        sampler.join();
        System.out.printf(
                Locale.ROOT,
                "%,d | %d | %.2f s | %d MB%n",
                sweep.parts().stream().mapToInt(PartSummary::unknowns).max().orElseThrow(),
                sweep.maps().built(),
                seconds,
                most.get() >> 20);
    }
}
