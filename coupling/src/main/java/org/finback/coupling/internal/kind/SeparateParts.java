package org.finback.coupling.internal.kind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.finback.core.InputException;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Motion;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.problem.Conditions;

/** A device's parts of a {@link SeparateKind}. Those with the same shape, interior and functions share a model. */
final class SeparateParts implements PartGroup {
    private final SeparateKind kind;
    private final Pieces pieces;
    private final Map<Integer, Posed> posed = new LinkedHashMap<>();

    /** A footprint in its canonical place, and the name that it shares with its equals. */
    private record Posed(Footprint.Moved moved, String name) {}

    private record Modelled(PartSite site, PartModel model) {}

    SeparateParts(SeparateKind kind, Pieces pieces, List<Integer> own) {
        this.kind = kind;
        this.pieces = pieces;
        Map<List<Object>, Posed> known = new HashMap<>();
        for (int index : own) {
            Layout.Part part = pieces.all().get(index);
            posed.put(index, known.computeIfAbsent(List.of(part.footprint(), part.interior()), unused -> pose(part)));
        }
        for (Layout.Source source : pieces.layout().sources()) {
            if (posed.containsKey(source.part())) {
                Layout.Part part = pieces.all().get(source.part());
                throw new InputException(
                                "a source lies in this " + part.interior().description() + ", which takes none",
                                "Move it into a neighbouring part")
                        .at("parts." + part.name());
            }
        }
    }

    private Posed pose(Layout.Part part) {
        Footprint.Moved moved = part.footprint().canonical();
        var print = new Fingerprint()
                .add(part.interior().getClass().getName())
                .add(part.interior().identity())
                .add(moved.footprint().identity());
        if (!kind.isSymmetric()) {
            moved.footprint().ports().forEach(port -> print.add(port.name()));
        }
        return new Posed(moved, print.finish());
    }

    @Override
    public Map<String, Bounds> shapes() {
        Map<String, Bounds> shapes = new HashMap<>();
        posed.values()
                .forEach(one -> shapes.computeIfAbsent(
                        one.name, name -> one.moved.footprint().bounds()));
        return shapes;
    }

    @Override
    public Draft draft(Conditions conditions, Function<Layout.Port, Optional<Imposition>> imposed) {
        Map<String, Modelled> models = new HashMap<>();
        return new Draft() {
            @Override
            public Optional<PortFunctions> basis(Layout.Port port) {
                return Optional.empty();
            }

            @Override
            public PlacedModel place(int piece, Function<Layout.Port, PortFunctions> bases, MapSource maps) {
                return placed(piece, site(piece, conditions, bases, maps), models);
            }
        };
    }

    private Posed posed(int piece) {
        return Objects.requireNonNull(posed.get(piece));
    }

    private PartSite site(
            int piece, Conditions conditions, Function<Layout.Port, PortFunctions> bases, MapSource maps) {
        Layout.Part part = pieces.all().get(piece);
        Footprint footprint = posed(piece).moved.footprint();
        List<SitePort> ports = new ArrayList<>();
        int rows = 0;
        for (Section section : footprint.ports()) {
            PortFunctions basis = bases.apply(new Layout.Port(piece, section.name()));
            ports.add(new SitePort(section, basis, rows, 1));
            rows += basis.size();
        }
        return new PartSite(
                part.name(), false, part.interior(), footprint, conditions.within(part.interior()), ports, maps);
    }

    private PlacedModel placed(int piece, PartSite site, Map<String, Modelled> models) {
        var print = new Fingerprint()
                .add(posed(piece).name)
                .add(site.conditions().space().key())
                .add(site.conditions().fluid().identity());
        Map<String, Integer> ports = new HashMap<>();
        for (SitePort port : site.ports()) {
            print.add(port.basis().name());
            ports.put(port.section().name(), ports.size());
        }
        Modelled shared = models.computeIfAbsent(print.finish(), key -> new Modelled(site, kind.model(site, key)));
        Motion toModel = pieces.all()
                .get(piece)
                .placement()
                .inverse()
                .then(posed(piece).moved.motion());
        return new PlacedModel(shared.site, shared.model, toModel, ports, List.of(), List.of());
    }
}
