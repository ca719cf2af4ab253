package org.finback.kernels.internal.special;

import java.util.function.Consumer;

/** Takes the three complex means round a single ring. */
final class OneRing {
    private OneRing() {}

    static void means(Consumer<Rings> integrals, double nearSquared, double spread, double[] result) {
        Rings rings = Rings.ofThisThread();
        // The others make it share its steps with a flatter ring and a larger one.
        rings.count = 3;
        System.arraycopy(new double[] {nearSquared / 100, nearSquared, nearSquared}, 0, rings.nearSquared, 0, 3);
        System.arraycopy(new double[] {spread, spread, 2 * spread}, 0, rings.spread, 0, 3);
        integrals.accept(rings);
        for (int mean = 0; mean < 6; mean++) {
            result[mean] = rings.means[mean][1];
        }
    }
}
