package org.finback.coupling.internal.junctions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.mesh.Singularity.Growth;

/** Singularities and probes gathered from many places, with those that coincide kept once. */
final class Features {
    private final double grain;
    private final Map<Key, Singularity> singularities = new LinkedHashMap<>();
    private final Map<List<Long>, Point> probes = new LinkedHashMap<>();

    private record Key(List<Long> cell, float standoff, Growth growth) {}

    /** Takes the size of what is to be meshed. */
    Features(double size) {
        grain = Octaves.OFF_ROUND * 1e-9 * size;
    }

    void add(Singularity singularity) {
        singularities.putIfAbsent(
                new Key(cell(singularity.at()), (float) singularity.standoff(), singularity.growth()), singularity);
    }

    void add(Point probe) {
        probes.putIfAbsent(cell(probe), probe);
    }

    private List<Long> cell(Point point) {
        return List.of(Math.round(point.x() / grain), Math.round(point.y() / grain));
    }

    List<Singularity> singularities() {
        return new ArrayList<>(singularities.values());
    }

    List<Point> probes() {
        return new ArrayList<>(probes.values());
    }
}
