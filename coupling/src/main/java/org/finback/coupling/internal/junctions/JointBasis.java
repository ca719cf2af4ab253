package org.finback.coupling.internal.junctions;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.finback.core.Point;
import org.finback.core.internal.curve.Line;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Mesher;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.mesh.Resolution;
import org.finback.core.internal.mesh.Singularity;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * Chooses one basis for all the ports that must share it, from what lies near any of them. A port is taken to run from
 * (0, 0) to (width, 0), and every feature is mirrored so that it may run either way.
 */
final class JointBasis {
    /** Every basis and mesh allows for any feature this many widths beyond a port, so most changes to a neighbour leave them as they are. */
    static final double ALLOWANCE = 0.6;

    private final double width;
    private final Features features;
    private double wavenumber;
    private Resolution resolution = Resolution.averaged(1);
    private boolean layered;

    JointBasis(double width) {
        this.width = width;
        features = new Features(width);
    }

    /** Takes what one of the ports' parts needs. */
    void allow(double partWavenumber, Resolution needed, boolean exactLayers) {
        resolution = needed.tolerance() < resolution.tolerance() || needed.leastOrder() > resolution.leastOrder()
                ? needed
                : resolution;
        layered |= exactLayers;
        wavenumber = Math.max(wavenumber, partWavenumber);
    }

    /** Takes a singularity with its place in the port's frame. */
    void add(Singularity singularity, Point place) {
        features.add(new Singularity(
                new Point(place.x(), Math.abs(place.y())), singularity.standoff(), singularity.growth()));
        features.add(new Singularity(
                new Point(width - place.x(), Math.abs(place.y())), singularity.standoff(), singularity.growth()));
    }

    void addProbe(Point place) {
        features.add(new Point(place.x(), Math.abs(place.y())));
        features.add(new Point(width - place.x(), Math.abs(place.y())));
    }

    PortBasis choose() {
        var line = new Line(Point.ORIGIN, new Point(width, 0));
        List<Singularity> all = features.singularities();
        all.add(Singularity.pole(new Point(width / 2, ALLOWANCE * width), 0, 1));
        Division division = new Mesher(
                        layered && features.probes().isEmpty() ? resolution.squared() : resolution,
                        wavenumber,
                        all,
                        features.probes())
                .symmetric(line);
        Map<Boolean, List<Singularity>> atEnd = all.stream().collect(Collectors.partitioningBy(this::isAtEnd));
        Division smooth =
                new Mesher(resolution, wavenumber, atEnd.getOrDefault(false, List.of()), List.of()).symmetric(line);
        // The poles that a compact basis is made for say nothing of a layer's profile.
        if (layered
                || smooth.panels() > 1
                || division.panels() == 1
                || !features.probes().isEmpty()) {
            return PortBasis.symmetric(division);
        }
        // The matching is a Galerkin method, so away from the joint the error is the square of the basis's.
        double threshold = 0.25 * Math.sqrt(resolution.tolerance());
        int[] bits = new int[3 - Math.getExponent(division.breaks()[1])];
        for (int octave = 0; octave < bits.length; octave++) {
            double distance = Math.scalb(width, -octave);
            double amplitude = atEnd.getOrDefault(true, List.of()).stream()
                    .mapToDouble(end -> end.growth().amplitude(distance))
                    .max()
                    .orElse(0);
            bits[octave] = Math.max(-8, Octaves.of(amplitude / threshold));
        }
        return PortBasis.compact(division, smooth.nodes(), bits);
    }

    private boolean isAtEnd(Singularity singularity) {
        return singularity.standoff() == 0
                && Math.min(singularity.at().norm(), singularity.at().distance(new Point(width, 0))) < 1e-7 * width;
    }
}
