package org.finback.core.internal.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How one edge is cut into panels: rising parameters from 0 to 1, and the number of nodes between each two. */
public record Division(double[] breaks, int[] orders) {
    public static final Division NONE = new Division(new double[] {0}, new int[0]);

    public int panels() {
        return orders.length;
    }

    public int nodes() {
        return Arrays.stream(orders).sum();
    }

    /** The same panels, each with one more node. */
    public Division enriched() {
        return new Division(
                breaks, Arrays.stream(orders).map(order -> order + 1).toArray());
    }

    /** As seen from the other end. */
    public Division reversed() {
        return panels() == 0
                ? this
                : new Division(
                        IntStream.rangeClosed(0, panels())
                                .mapToDouble(index -> 1 - breaks[panels() - index])
                                .toArray(),
                        IntStream.range(0, panels())
                                .map(index -> orders[panels() - 1 - index])
                                .toArray());
    }

    /** One half and its mirror image. A panel across the middle is cut back to be its own image. */
    public Division symmetric() {
        if (panels() == 0) {
            return this;
        }
        int middle = panelAt(0.5);
        Division rounded = (breaks[middle] >= 1 - breaks[middle + 1] ? reversed() : this).reversed();
        int half = rounded.panelAt(0.5);
        return new Division(Arrays.copyOf(rounded.breaks, half + 1), Arrays.copyOf(rounded.orders, half))
                .mirrored(rounded.breaks[half] < 0.5 ? new int[] {rounded.orders[half]} : new int[0]);
    }

    /** Completes the first half of a symmetric division, given the order of a panel across the middle if there is one. */
    Division mirrored(int[] middle) {
        int count = 2 * panels() + middle.length;
        double[] allBreaks = Arrays.copyOf(breaks, count + 1);
        int[] allOrders = Arrays.copyOf(orders, count);
        System.arraycopy(middle, 0, allOrders, panels(), middle.length);
        for (int panel = 0; panel <= panels(); panel++) {
            allBreaks[count - panel] = 1 - allBreaks[panel];
        }
        for (int panel = 0; panel < panels(); panel++) {
            allOrders[count - 1 - panel] = orders[panel];
        }
        return new Division(allBreaks, allOrders);
    }

    /** The panel that holds a parameter. */
    public int panelAt(double parameter) {
        int found = Arrays.binarySearch(breaks, parameter);
        return Math.max(0, Math.min(orders.length - 1, found >= 0 ? found : -found - 2));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Division that
                && Arrays.equals(breaks, that.breaks)
                && Arrays.equals(orders, that.orders);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(breaks) + Arrays.hashCode(orders);
    }
}
