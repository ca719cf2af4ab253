package org.finback.coupling.internal.readings;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.subdomains.internal.part.Powers;

/** The powers of a part whose field does not give them, from the data on its ports. What does not come out of it counts as heat, or as radiated. */
final class PortPowers implements Powers {
    private final Map<String, Double> outflows = new LinkedHashMap<>();
    private final boolean radiates;

    /** Takes the incoming data g and the pressure p on the connections; the flow out is −∫ Im(p̄ (g − ikp))/(2ωρ). */
    PortPowers(PartSite site, boolean radiates, double frequency, ZMatrixRMaj incoming, ZMatrixRMaj pressure) {
        this.radiates = radiates;
        Medium medium = site.conditions().medium();
        double k = medium.wavenumber(frequency);
        for (SitePort port : site.ports()) {
            double flow = port.integral(pressure, incoming).getImaginary()
                    - k * port.integral(pressure, pressure).getReal();
            outflows.put(port.section().name(), -flow / (4 * Math.PI * frequency * medium.density()));
        }
    }

    private double taken() {
        return -outflows.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public double viscous() {
        return 0;
    }

    @Override
    public double thermal() {
        return radiates ? 0 : taken();
    }

    @Override
    public double outflow(String port) {
        return Objects.requireNonNull(outflows.get(port));
    }

    @Override
    public double supplied() {
        return 0;
    }

    @Override
    public double radiated() {
        return radiates ? taken() : 0;
    }

    @Override
    public double inFill() {
        return 0;
    }
}
