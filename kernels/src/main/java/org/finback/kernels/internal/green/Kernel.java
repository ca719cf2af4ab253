package org.finback.kernels.internal.green;

import java.util.List;
import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.internal.region.Plane;

/** Several complex kernels that share their special functions. On a smooth wall each is at most logarithmic. */
public interface Kernel {
    /** The number of complex kernels. */
    int count();

    double wavenumber();

    /** Writes weight × kernel for each pair: the real part of kernel c to values[2c], the imaginary to values[2c + 1]. */
    void evaluate(Pairs pairs, double[][] values);

    /** Whether it has no singularity, so that a panel's own rule serves every target. */
    default boolean isSmooth() {
        return false;
    }

    /** Whether the targets' normals and curvatures are read. */
    default boolean usesTargetFrame() {
        return false;
    }

    /** How far from a target the kernel stays a logarithm times a smooth function, plus another. */
    default double regularRadius(double targetY) {
        return Double.POSITIVE_INFINITY;
    }

    /** The rigid plane whose image is to be added to its integrals. */
    default Optional<Plane> baffle() {
        return Optional.empty();
    }

    /** A point, and its image in the baffle if there is one. */
    default List<Point> withImage(Point point) {
        return baffle().map(plane -> List.of(point, plane.image(point))).orElseGet(() -> List.of(point));
    }

    /** The distance beyond which it is taken to be zero. */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }
}
