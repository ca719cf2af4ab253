package org.finback.coupling.internal.lumped;

import java.util.List;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Multiport;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SeparateKind;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.coupling.internal.ports.PlaneWavePorts;
import org.finback.subdomains.internal.part.Lumped;

/** A load or a network. */
public final class LumpedPart implements PartModel {
    /** The defaults suit it: it is never cut, has stubs, and is less symmetric than its footprint. */
    public static final SeparateKind KIND = LumpedPart::new;

    private final PartSite site;
    private final String key;
    private final Multiport network;
    private final PlaneWavePorts ports;

    /** In the network's order. */
    private final double[] areas;

    private LumpedPart(PartSite site, String key) {
        this.site = site;
        this.key = key;
        var lumped = (Lumped) site.interior();
        network = lumped.network();
        List<SitePort> ordered = lumped.ports().stream().map(site::port).toList();
        ports = new PlaneWavePorts(site, ordered);
        areas = ordered.stream().mapToDouble(port -> port.section().area()).toArray();
        if (network.radiates() && !ordered.get(0).section().isDisc()) {
            throw new InputException(
                    "the formulas for radiation are those of a round pipe, and this port is not one",
                    "Join a baffle or a mouth in its place");
        }
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public int connections() {
        return site.rows();
    }

    @Override
    public PartResponse at(double frequency) {
        try {
            return PartResponse.of(ports.map(network.between(site.conditions().medium(), areas, frequency), frequency));
        } catch (InputException beyondTable) {
            throw beyondTable.at("parts." + site.part());
        }
    }

    @Override
    public boolean radiates() {
        return network.radiates();
    }

    @Override
    public List<String> warnings(double highest) {
        return Stream.concat(
                        network.doubts(site.conditions().medium().wavenumber(highest), areas[0]).stream()
                                .map(doubt -> "Part " + site.part() + " " + doubt),
                        ports.warning(highest).stream())
                .toList();
    }
}
