package org.finback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Spectrum;
import org.finback.coupling.internal.layout.Layout;

/** The volume flow that drives a device, in m³/s, where just one thing does. */
final class Inflow {
    private Inflow() {}

    /** By the index of the frequency. It is that into a terminal, of a point source, or of the sides of moving walls that push. */
    static Optional<IntFunction<Complex>> of(Sweep sweep) {
        Layout layout = sweep.device().layout();
        List<IntFunction<Complex>> flows = new ArrayList<>();
        for (Layout.Terminal terminal : layout.terminals()) {
            if (terminal.drive().abs() > 0) {
                flows.add(index -> {
                    Scattering scattering = sweep.scattering(index);
                    return Complex.ONE
                            .subtract(scattering.get(terminal.name(), terminal.name()))
                            .multiply(terminal.drive())
                            .divide(scattering.referenceImpedance(terminal.name()));
                });
            }
        }
        for (Layout.Source source : layout.sources()) {
            if (source.planeWave() || layout.parts().get(source.part()).fill().isPresent()) {
                return Optional.empty();
            }
            flows.add(index -> source.amplitude()
                    .divide(new Complex(
                            0,
                            2
                                    * Math.PI
                                    * sweep.frequencies().get(index)
                                    * layout.medium().density())));
        }
        Map<Spectrum, Double> areas = new HashMap<>();
        layout.parts()
                .forEach(part -> part.footprint()
                        .pushingAreas()
                        .forEach((drive, area) -> areas.merge(drive, area, Double::sum)));
        areas.forEach((drive, area) -> flows.add(index -> drive.driver()
                .map(name -> sweep.driver(index, name).velocity())
                .orElseGet(() -> drive.at(sweep.frequencies().get(index)))
                .multiply(area)));
        return flows.size() == 1 && areas.values().stream().allMatch(area -> area > 0)
                ? Optional.of(flows.get(0))
                : Optional.empty();
    }
}
