package org.finback.solids.internal.joint;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.solids.internal.face.FlatFace;

/**
 * A line along which lossy walls meet a port. The flow in their boundary layer passes the joint there. The port's functions could follow that line
 * source only with an error that falls as 1/log n, so its mean along the line is an input of its own.
 *
 * @param radius that of a round port's circle, or 0 for all the rim of any other
 */
public record Rim(double radius, double length) {
    /** Takes a port whose walls are lossy all round it. */
    public static List<Rim> of(FlatFace face) {
        return face.ring()
                .map(ring -> DoubleStream.of(ring.inner(), ring.outer())
                        .filter(radius -> radius > 0)
                        .mapToObj(radius -> new Rim(radius, 2 * Math.PI * radius))
                        .toList())
                .orElseGet(() -> List.of(
                        new Rim(0, face.rim().stream().mapToDouble(Rim::length).sum())));
    }

    private static double length(List<Point> loop) {
        return IntStream.range(0, loop.size())
                .mapToDouble(index -> loop.get(index).distance(loop.get((index + 1) % loop.size())))
                .sum();
    }

    /** The place among some of the one that is nearest to a radius. */
    public static int nearest(List<Rim> rims, double radius) {
        return IntStream.range(0, rims.size())
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(rims.get(index).radius - radius)))
                .orElseThrow();
    }
}
