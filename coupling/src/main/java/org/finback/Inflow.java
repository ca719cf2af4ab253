package org.finback;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.wall.Dependence;
import org.finback.coupling.internal.layout.Layout;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.problem.Fluid;
import org.finback.subdomains.internal.problem.Walls;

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
        for (Layout.Part part : layout.parts()) {
            for (int edge = 0; edge < part.outline().edges().size(); edge++) {
                Wall wall = part.outline().edge(edge).wall();
                if (wall != null && WallTraits.isDriven(wall)) {
                    if (!(wall.f() instanceof Dependence known && known.isInertial())) {
                        return Optional.empty();
                    }
                    areas.merge(wall.drive(), pushingArea(layout, part.outline(), edge), Double::sum);
                }
            }
        }
        areas.forEach((drive, area) -> flows.add(index -> drive.driver()
                .map(name -> sweep.driver(index, name).velocity())
                .orElseGet(() -> drive.at(sweep.frequencies().get(index)))
                .multiply(area)));
        return flows.size() == 1 && !areas.containsValue(0.0) ? Optional.of(flows.get(0)) : Optional.empty();
    }

    /** A wall's datum is iωρ times its velocity into the fluid. */
    private static double pushingArea(Layout layout, Region region, int edge) {
        var walls = new Walls(region, new Fluid(layout.medium(), null), 1);
        Curve curve = region.edge(edge).curve();
        return Curves.integral(
                        curve,
                        t -> Math.max(
                                        0,
                                        walls.at(region.edge(edge).requireWall().f(), edge, t)
                                                .getImaginary())
                                * Space.of(layout.geometry()).measure(curve.point(t)))
                / (2 * Math.PI * layout.medium().density());
    }
}
