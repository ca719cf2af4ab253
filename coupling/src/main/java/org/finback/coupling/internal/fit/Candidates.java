package org.finback.coupling.internal.fit;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/** The frequencies at which a fit may still take a sample. They are those that were asked for, so no fit takes more than an exact sweep. */
public final class Candidates {
    private final NavigableSet<Double> open = new TreeSet<>();

    public Candidates(double[] frequencies) {
        Arrays.stream(frequencies).forEach(open::add);
    }

    /** Chebyshev points in the root of the frequency, ends included. */
    public static double[] spread(double low, double high, int count) {
        double from = Math.sqrt(low);
        double to = Math.sqrt(high);
        double[] points = new double[count];
        Arrays.setAll(
                points,
                index -> Barycentric.frequency(
                        from + (to - from) * (1 - StrictMath.cos(Math.PI * index / (count - 1))) / 2));
        points[0] = low;
        points[count - 1] = high;
        return points;
    }

    int size() {
        return open.size();
    }

    void remove(double frequency) {
        open.remove(frequency);
    }

    /** For each of some points, takes out the nearest between two frequencies that passes a test. Those that fail it go too. */
    public double[] take(double[] points, double low, double high, DoublePredicate test) {
        NavigableSet<Double> within = open.subSet(low, true, high, true);
        DoubleStream.Builder taken = DoubleStream.builder();
        for (double point : points) {
            while (!within.isEmpty()) {
                double nearest = nearest(within, point);
                within.remove(nearest);
                if (test.test(nearest)) {
                    taken.add(nearest);
                    break;
                }
            }
        }
        return taken.build().toArray();
    }

    /** The nearest to a point, strictly between two frequencies. */
    OptionalDouble nearest(double point, double low, double high) {
        NavigableSet<Double> within = open.subSet(low, false, high, false);
        return within.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(nearest(within, point));
    }

    private static double nearest(NavigableSet<Double> frequencies, double point) {
        Double below = frequencies.floor(point);
        Double above = frequencies.ceiling(point);
        return below != null && (above == null || point - below <= above - point)
                ? below
                : Objects.requireNonNull(above);
    }
}
