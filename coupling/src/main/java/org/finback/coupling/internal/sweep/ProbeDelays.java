package org.finback.coupling.internal.sweep;

import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.layout.Layout;
import org.finback.kernels.internal.space.Space;

/** The times of flight from the bodies to the probes in open air, whose phases would oscillate far faster than the rest of a result. */
final class ProbeDelays {
    private final double[] seconds;

    ProbeDelays(Layout layout) {
        seconds = layout.probes().stream()
                .mapToDouble(probe -> {
                    Layout.Part part = layout.parts().get(probe.part());
                    if (!part.footprint().isOpenAir()) {
                        return 0;
                    }
                    Point centre = Space.of(layout.geometry())
                            .centre(part.footprint().bounds().moved(part.placement()));
                    return probe.local().distance(Point3.of(centre))
                            / layout.medium().soundSpeed();
                })
                .toArray();
    }

    /** Puts them into a column of pressures; a negative frequency takes them out. */
    ZMatrixRMaj apply(ZMatrixRMaj pressures, double frequency) {
        var delayed = new ZMatrixRMaj(seconds.length, 1);
        for (int probe = 0; probe < seconds.length; probe++) {
            Matrices.addRow(
                    ComplexUtils.polar2Complex(1, -2 * Math.PI * frequency * seconds[probe]),
                    pressures,
                    probe,
                    delayed,
                    probe);
        }
        return delayed;
    }
}
