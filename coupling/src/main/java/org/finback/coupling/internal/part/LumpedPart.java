package org.finback.coupling.internal.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Multiport;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.identity.Lumped;
import org.jspecify.annotations.Nullable;

/**
 * A load or a network. Each port is an endless rigid duct, as a modal terminal is, so the higher modes die away in it. The plane waves that
 * enter those ducts come back out through the network's scattering matrix.
 */
public final class LumpedPart implements PartModel {
    private final PartSite site;
    private final Multiport network;

    /** In the network's order. */
    private final List<TerminalDuct> ducts = new ArrayList<>();

    private LumpedPart(PartSite site, Lumped lumped) {
        this.site = site;
        network = lumped.network();
        List<@Nullable String> names = site.contour().region().edges().stream()
                .<@Nullable String>map(Edge::port)
                .toList();
        for (String name : lumped.ports()) {
            int edge = names.indexOf(name);
            ducts.add(new TerminalDuct(
                    new Layout.Terminal(name, new Layout.Port(0, edge), true, Complex.ZERO), 0, site, edge, false));
        }
        if (network.radiates() && site.contour().region().edges().stream().noneMatch(Edge::isAxis)) {
            throw new InputException(
                    "the formulas for radiation are those of a round pipe, and this port is not one",
                    "Join a baffle or a mouth in its place");
        }
    }

    /** As a {@link PartKind}. */
    public static Optional<PartModel> model(PartSite site) {
        return site.interior() instanceof Lumped lumped ? Optional.of(new LumpedPart(site, lumped)) : Optional.empty();
    }

    public static String portNames(Region region) {
        return region.edges().stream()
                .map(edge -> String.valueOf(edge.port()))
                .toList()
                .toString();
    }

    @Override
    public String key() {
        return site.key() + portNames(site.contour().region());
    }

    @Override
    public int connections() {
        return site.columns().connections();
    }

    @Override
    public PartResponse at(double frequency) {
        Medium medium = site.conditions().medium();
        double wavenumber = medium.wavenumber(frequency);
        ZMatrixRMaj scattering;
        try {
            scattering = network.between(
                    medium, ducts.stream().mapToDouble(TerminalDuct::area).toArray(), frequency);
        } catch (InputException beyondTable) {
            throw beyondTable.at("parts." + site.part());
        }
        var map = new ZMatrixRMaj(connections(), connections());
        for (int out = 0; out < ducts.size(); out++) {
            TerminalDuct leaving = ducts.get(out);
            for (int in = 0; in < ducts.size(); in++) {
                TerminalDuct entering = ducts.get(in);
                ZMatrixRMaj block = out == in
                        ? leaving.at(frequency).connections()
                        : new ZMatrixRMaj(leaving.connections(), entering.connections());
                Complex factor =
                        Matrices.get(scattering, out, in).multiply(Math.sqrt(entering.area() / leaving.area()));
                ZMatrixRMaj units = CommonOps_ZDRM.identity(entering.connections());
                for (int column = 0; column < units.numCols; column++) {
                    leaving.drive(
                            0,
                            factor.multiply(entering.outgoing(0, Complex.ZERO, wavenumber, units, column)),
                            wavenumber,
                            block,
                            column);
                }
                Matrices.insert(
                        block,
                        map,
                        site.columns().firstMode(leaving.edge()),
                        site.columns().firstMode(entering.edge()));
            }
        }
        return PartResponse.of(map);
    }

    @Override
    public List<String> warnings(double highest) {
        Medium medium = site.conditions().medium();
        List<String> doubts = new ArrayList<>(
                network.doubts(medium.wavenumber(highest), ducts.get(0).area()));
        ducts.stream()
                .min(Comparator.comparingDouble(TerminalDuct::firstCutOn))
                .filter(duct -> duct.firstCutOn() < medium.wavenumber(highest))
                .ifPresent(duct -> doubts.add(String.format(
                        Locale.ROOT,
                        "is known only for plane waves, and higher modes propagate at its port %s above the cut-on of %.0f Hz. They are lost there.",
                        duct.terminal().name(),
                        duct.firstCutOn() / medium.wavenumber(1))));
        return doubts.stream().map(doubt -> "Part " + site.part() + " " + doubt).toList();
    }
}
