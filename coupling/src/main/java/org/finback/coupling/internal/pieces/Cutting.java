package org.finback.coupling.internal.pieces;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.finback.core.Point3;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.Section;

/** Puts the pieces that a part's kind cuts it into in place of the part. A piece has its part's name, and the first takes its index. */
final class Cutting {
    private final Layout layout;
    private final List<Layout.Part> parts;
    private final List<Layout.Joint> joints = new ArrayList<>();

    /** The indices of each part's pieces. */
    private final List<List<Integer>> pieces = new ArrayList<>();

    private Cutting(Layout layout) {
        this.layout = layout;
        parts = new ArrayList<>(layout.parts());
    }

    /** The same device, in pieces that suit its highest frequency. A part with a source stays whole, lest a cut pass through that. */
    static Layout of(Layout layout, double frequency, PartKinds kinds) {
        var cutting = new Cutting(layout);
        double wavelength = layout.medium().soundSpeed() / frequency;
        Map<List<Object>, List<Footprint>> known = new HashMap<>();
        for (int index = 0; index < layout.parts().size(); index++) {
            int own = index;
            Layout.Part part = layout.parts().get(index);
            cutting.add(
                    index,
                    layout.sources().stream().anyMatch(source -> source.part() == own)
                            ? List.of(part.footprint())
                            : known.computeIfAbsent(
                                    List.of(part.footprint(), part.interior()),
                                    unused -> kinds.of(part).cut(part, wavelength)));
        }
        return cutting.joints.isEmpty() ? layout : cutting.finish();
    }

    private void add(int index, List<Footprint> footprints) {
        Layout.Part part = parts.get(index);
        List<Integer> own = new ArrayList<>(List.of(index));
        parts.set(index, part.with(footprints.get(0)));
        for (Footprint footprint : footprints.subList(1, footprints.size())) {
            own.add(parts.size());
            parts.add(part.with(footprint));
        }
        Map<String, Layout.Port> open = new HashMap<>();
        for (int piece : own.size() > 1 ? own : List.<Integer>of()) {
            for (Section section : parts.get(piece).footprint().ports()) {
                var port = new Layout.Port(piece, section.name());
                Layout.Port other = open.putIfAbsent(port.name(), port);
                if (other != null) {
                    joints.add(new Layout.Joint(other, port, null));
                }
            }
        }
        pieces.add(own);
    }

    private Layout finish() {
        joints.addAll(
                0,
                layout.joints().stream()
                        .map(joint -> joint.renumbered(this::moved))
                        .toList());
        Map<Footprint, ToDoubleFunction<Point3>> distances = new HashMap<>();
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
                layout.probes().stream().map(probe -> moved(probe, distances)).toList(),
                layout.drivers());
    }

    private Layout.Port moved(Layout.Port port) {
        return pieces.get(port.part()).stream()
                .filter(piece -> parts.get(piece).footprint().ports().stream()
                        .anyMatch(section -> section.name().equals(port.name())))
                .map(piece -> new Layout.Port(piece, port.name()))
                .findFirst()
                .orElseThrow();
    }

    private Layout.Probe moved(Layout.Probe probe, Map<Footprint, ToDoubleFunction<Point3>> distances) {
        if (pieces.get(probe.part()).size() == 1) {
            return probe;
        }
        Point3 point = parts.get(probe.part()).placement().inverse().apply(probe.local());
        int piece = Collections.min(
                pieces.get(probe.part()),
                Comparator.comparingDouble(index -> distances
                        .computeIfAbsent(parts.get(index).footprint(), Footprint::distances)
                        .applyAsDouble(point)));
        return new Layout.Probe(probe.name(), piece, probe.place(), probe.local());
    }
}
