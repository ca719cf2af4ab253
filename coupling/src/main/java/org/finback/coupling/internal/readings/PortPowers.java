package org.finback.coupling.internal.readings;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.coupling.internal.part.PartSite;
import org.finback.subdomains.internal.field.Powers;
import org.finback.subdomains.internal.identity.Lumped;

/** The powers of a part that has no field, from the data on its ports. What does not come out of it counts as heat, or as radiated. */
final class PortPowers implements Powers {
    private final double[] outflow;
    private final boolean radiates;

    /** Takes the incoming data g and the pressure p on the connections; the flow out is −∫ Im(p̄ (g − ikp))/(2ωρ). */
    PortPowers(PartSite site, double frequency, ZMatrixRMaj incoming, ZMatrixRMaj pressure) {
        radiates = site.interior() instanceof Lumped lumped && lumped.network().radiates();
        Medium medium = site.conditions().medium();
        double k = medium.wavenumber(frequency);
        outflow = new double[site.contour().region().edges().size()];
        for (int port : site.surroundings().bases().keySet()) {
            int row = site.columns().firstMode(port);
            double flow = site.integral(port, pressure, incoming, row).getImaginary()
                    - k * site.integral(port, pressure, pressure, row).getReal();
            outflow[port] = -flow / (4 * Math.PI * frequency * medium.density());
        }
    }

    @Override
    public double viscous() {
        return 0;
    }

    @Override
    public double thermal() {
        return radiates ? 0 : -Arrays.stream(outflow).sum();
    }

    @Override
    public double outflow(int edge) {
        return outflow[edge];
    }

    @Override
    public double supplied() {
        return 0;
    }

    @Override
    public double radiated() {
        return radiates ? -Arrays.stream(outflow).sum() : 0;
    }

    @Override
    public double inFill() {
        return 0;
    }
}
