package org.finback.output.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Solution;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.output.internal.scene.Scene;

/** Averages the far field of a device in space over all directions. */
final class SphereMean {
    /** The Gauss rule on each band of latitude. It follows so many radians of phase across the open air. */
    private static final GaussRule RULE = GaussRule.of(12);

    private static final double RADIANS = 12;

    private SphereMean() {}

    /** In dB, the loudest direction over the mean of all. It takes the largest amplitude that is known already. */
    static double directivityIndex(Layout layout, Solution solution, double known) {
        Layout.Part air = layout.parts().stream()
                .filter(part -> part.footprint().isOpenAir())
                .findFirst()
                .orElseThrow();
        double radians = air.footprint().extent().size() * layout.medium().wavenumber(solution.frequency());
        int bands = 1 + (int) (radians / RADIANS);
        int round = 8 + (int) (1.2 * radians);
        Frame axes = Scene.facing(layout);
        List<Point3> directions = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        // No band crosses the equator, where a baffle cuts the field off.
        for (int node = 0; node < (air.footprint().baffle().isPresent() ? 1 : 2) * bands * RULE.order; node++) {
            int band = node / RULE.order;
            double angle = Math.PI / 2 * (band + (1 + RULE.nodes[node % RULE.order]) / 2) / bands;
            for (int step = 0; step < round; step++) {
                directions.add(
                        axes.turn(Frame.aroundX(2 * Math.PI * step / round).turn(Point3.of(Point.direction(angle)))));
                shares.add(RULE.weights[node % RULE.order] * Math.sin(angle) * Math.PI / (8.0 * bands * round));
            }
        }
        double[] sizes = solution.farFieldInSpace(directions).stream()
                .mapToDouble(Complex::abs)
                .toArray();
        double loudest = Arrays.stream(sizes).reduce(known, Math::max);
        return 10
                * Math.log10(loudest
                        * loudest
                        / IntStream.range(0, sizes.length)
                                .mapToDouble(index -> shares.get(index) * sizes[index] * sizes[index])
                                .sum());
    }
}
