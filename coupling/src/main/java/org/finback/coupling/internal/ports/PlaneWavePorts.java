package org.finback.coupling.internal.ports;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Medium;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SitePort;

/**
 * The ports of a part that is known only by what it does to plane waves, and whose kind has stubs. Each port is an endless rigid duct, as a
 * modal terminal is, so the higher modes die away in it. The plane waves that enter those ducts come back out through a scattering matrix.
 */
public final class PlaneWavePorts {
    private final PartSite site;
    private final List<SitePort> ports;
    private final List<EndlessDuct> ducts;

    /** Takes all the site's ports, in the order of the scattering matrix. */
    public PlaneWavePorts(PartSite site, List<SitePort> ports) {
        this.site = site;
        this.ports = ports;
        ducts = ports.stream()
                .map(port -> new EndlessDuct(port, site.conditions().medium(), true, true, false))
                .toList();
    }

    /** The part's map, from its power-normalized scattering matrix between the ports of its footprint. */
    public ZMatrixRMaj map(ZMatrixRMaj scattering, double frequency) {
        double wavenumber = site.conditions().medium().wavenumber(frequency);
        var map = new ZMatrixRMaj(site.rows(), site.rows());
        for (int out = 0; out < ducts.size(); out++) {
            EndlessDuct leaving = ducts.get(out);
            for (int in = 0; in < ducts.size(); in++) {
                EndlessDuct entering = ducts.get(in);
                ZMatrixRMaj block = out == in
                        ? leaving.at(frequency).connections()
                        : new ZMatrixRMaj(leaving.connections(), entering.connections());
                Complex factor =
                        Matrices.get(scattering, out, in).multiply(Math.sqrt(entering.area() / leaving.area()));
                List<Complex> waves = entering(in, frequency);
                for (int column = 0; column < waves.size(); column++) {
                    leaving.drive(0, factor.multiply(waves.get(column)), wavenumber, block, column);
                }
                Matrices.insert(
                        block, map, ports.get(out).firstRow(), ports.get(in).firstRow());
            }
        }
        return map;
    }

    /** For each function of a port, the amplitude of the plane wave that its unit datum sends into the part there. */
    public List<Complex> entering(int port, double frequency) {
        double wavenumber = site.conditions().medium().wavenumber(frequency);
        ZMatrixRMaj units = CommonOps_ZDRM.identity(ducts.get(port).connections());
        return IntStream.range(0, units.numCols)
                .mapToObj(column -> ducts.get(port).outgoing(0, Complex.ZERO, wavenumber, units, column))
                .toList();
    }

    /** Says so if higher modes propagate at any port, up to a frequency. */
    public Optional<String> warning(double highest) {
        Medium medium = site.conditions().medium();
        return IntStream.range(0, ducts.size())
                .boxed()
                .min(Comparator.comparingDouble(port -> ducts.get(port).firstCutOn()))
                .filter(port -> ducts.get(port).firstCutOn() < medium.wavenumber(highest))
                .map(port -> String.format(
                        Locale.ROOT,
                        "Part %s is known only for plane waves, and higher modes propagate at its port %s above the cut-on of %.0f Hz. They are lost there.",
                        site.part(),
                        ports.get(port).section().name(),
                        ducts.get(port).firstCutOn() / medium.wavenumber(1)));
    }
}
