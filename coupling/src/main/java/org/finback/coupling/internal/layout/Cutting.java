package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Crosscut;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;

/**
 * Cuts long slender parts into pieces, so that their time grows only as their length. A piece has its part's name, and the first takes
 * its place. Parts with thermoviscous walls stay whole, as a cut would cost them accuracy.
 */
public final class Cutting {
    /** Each of these takes some hundreds of unknowns, which is where a cut begins to pay: wavelengths, edges and widths of wall. */
    private static final double WAVELENGTHS = 24;

    private static final double EDGES = 48;
    private static final double WIDTHS = 2400;

    /** A longer port would need more functions than the cut saves. */
    private static final double WIDEST_IN_WAVELENGTHS = 2;

    /** A longer part is left to be refused, as its units are likely to be wrong. */
    private static final double MOST_WAVELENGTHS = 5_000;

    /** No user's port can have such a name. */
    private static final String CUT = ".cut ";

    private final Layout layout;
    private final double wavelength;
    private final List<Layout.Part> parts;
    private final List<Layout.Joint> joints = new ArrayList<>();

    /** The indices of each part's pieces. */
    private final List<List<Integer>> pieces = new ArrayList<>();

    private int cuts;

    private Cutting(Layout layout, double frequency) {
        this.layout = layout;
        wavelength = layout.medium().soundSpeed() / frequency;
        parts = new ArrayList<>(layout.parts());
    }

    /** The same device, in pieces that suit its highest frequency. */
    public static Layout of(Layout layout, double frequency) {
        return new Cutting(layout, frequency).cut();
    }

    private Layout cut() {
        Map<Region, List<Region>> known = new HashMap<>();
        for (int index = 0; index < layout.parts().size(); index++) {
            Region region = parts.get(index).region();
            int part = index;
            boolean whole =
                    parts.get(index).isLumped() || layout.sources().stream().anyMatch(source -> source.part() == part);
            add(
                    index,
                    whole
                            ? List.of(region)
                            : known.computeIfAbsent(region, any -> canBeCut(any) ? halve(any) : List.of(any)));
        }
        if (cuts == 0) {
            return layout;
        }
        joints.addAll(
                0,
                layout.joints().stream()
                        .map(joint -> joint.renumbered(this::moved))
                        .toList());
        Map<Region, Locator> locators = new HashMap<>();
        return new Layout(
                layout.geometry(),
                layout.medium(),
                parts,
                joints,
                layout.terminals().stream()
                        .map(terminal -> new Layout.Terminal(
                                terminal.name(), moved(terminal.port()), terminal.modal(), terminal.drive()))
                        .toList(),
                layout.sources(),
                layout.probes().stream().map(probe -> moved(probe, locators)).toList(),
                layout.drivers());
    }

    private boolean canBeCut(Region region) {
        return !region.unbounded()
                && region.loops().size() == 1
                && !region.has(Wall.Type.THERMOVISCOUS)
                && region.edges().stream()
                        .allMatch(edge ->
                                !edge.isWall() || Wall.isZero(edge.requireWall().h()))
                && walls(region) < MOST_WAVELENGTHS * wavelength;
    }

    private static double walls(Region region) {
        return region.edges().stream()
                .filter(Edge::isWall)
                .mapToDouble(edge -> Curves.length(edge.curve()))
                .sum();
    }

    private List<Region> halve(Region region) {
        double walls = walls(region);
        double size = walls / (WAVELENGTHS * wavelength) + region.edges().size() / EDGES;
        double width = 2
                * Math.abs(Curves.area(region.edges().stream().map(Edge::curve).toList()))
                / walls;
        Optional<Crosscut> cut = size + walls / (WIDTHS * width) > 1
                ? Crosscut.best(region, WIDEST_IN_WAVELENGTHS * wavelength)
                : Optional.empty();
        return cut.map(line -> line.sides(CUT + cuts++).stream()
                        .flatMap(side -> halve(side).stream())
                        .toList())
                .orElse(List.of(region));
    }

    private void add(int index, List<Region> regions) {
        Layout.Part part = parts.get(index);
        List<Integer> own = new ArrayList<>();
        Map<String, Layout.Port> open = new HashMap<>();
        for (Region region : regions) {
            own.add(own.isEmpty() ? index : parts.size());
            var piece = new Layout.Part(part.name(), region, part.interior(), part.placement());
            if (own.size() == 1) {
                parts.set(index, piece);
            } else {
                parts.add(piece);
            }
            for (int edge = 0; regions.size() > 1 && edge < region.edges().size(); edge++) {
                String name = region.edge(edge).port();
                var port = new Layout.Port(own.get(own.size() - 1), edge);
                Layout.Port other = name == null ? null : open.putIfAbsent(name, port);
                if (other != null) {
                    joints.add(new Layout.Joint(other, port, null));
                }
            }
        }
        pieces.add(own);
    }

    private Layout.Port moved(Layout.Port port) {
        Edge edge = layout.parts().get(port.part()).region().edge(port.edge());
        return pieces.get(port.part()).stream()
                .map(piece ->
                        new Layout.Port(piece, parts.get(piece).region().edges().indexOf(edge)))
                .filter(found -> found.edge() >= 0)
                .findFirst()
                .orElseThrow();
    }

    private Layout.Probe moved(Layout.Probe probe, Map<Region, Locator> locators) {
        Point point = parts.get(probe.part()).placement().inverse().apply(probe.position());
        int piece = Collections.min(pieces.get(probe.part()), Comparator.comparingDouble(index -> {
            Locator.Nearest nearest = locators.computeIfAbsent(parts.get(index).region(), Locator::new)
                    .nearest(point);
            return nearest.inFluid() ? 0 : nearest.distance();
        }));
        return new Layout.Probe(probe.name(), piece, probe.position());
    }
}
