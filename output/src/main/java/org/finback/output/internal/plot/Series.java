package org.finback.output.internal.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A named curve. A value that is not finite leaves a gap. */
public record Series(String name, double[] x, double[] y) {
    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x values, but " + y.length + " y values");
        }
    }

    /** At most about so many points: the ends, and the lowest and highest of each stretch, so that no peak is lost. */
    Series thinned(int most) {
        if (x.length <= most) {
            return this;
        }
        int stride = 2 * x.length / most + 1;
        IntStream.Builder kept = IntStream.builder().add(0);
        for (int first = 0; first < x.length; first += stride) {
            int lowest = first;
            int highest = first;
            for (int index = first; index < Math.min(x.length, first + stride); index++) {
                lowest = y[index] < y[lowest] ? index : lowest;
                highest = y[index] > y[highest] ? index : highest;
            }
            kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
        }
        int[] indices = kept.add(x.length - 1).build().distinct().toArray();
        return new Series(
                name,
                Arrays.stream(indices).mapToDouble(index -> x[index]).toArray(),
                Arrays.stream(indices).mapToDouble(index -> y[index]).toArray());
    }
}
