package org.finback.benchmarks;

import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.solids.Solids;
import org.finback.subdomains.Assembly;

/** What solids cost, in a warm JVM with no cache. The times leave out Gmsh, which makes each shape once. */
final class SolidCosts {
    private static final Settings SETTINGS = Settings.defaults().withoutCache();

    private SolidCosts() {}

    static void band(Table table) {
        if (!Timing.isInstalled("gmsh")) {
            return;
        }
        Device plug = Device.builder()
                .geometry(Geometry.SPATIAL)
                .part(
                        "plug",
                        Solids.radialPlug(
                                new Solids.Plug(0.016, 0.0005, 0.0115, 0.008, 0.012),
                                6,
                                0.001,
                                0.002,
                                Wall.lossy().moving(0.001)))
                .terminal("throat", "plug.out", Termination.PLANE, Complex.ZERO)
                .probe("gap", new Point3(0.00025, 0.012, 0.005))
                .probe("slot", new Point3(0.006, 0.006, 0.0002))
                .probe("throat", new Point3(0.022, 0.003, 0.001))
                .build();
        double few = Timing.warm(0.1, 2, () -> Timing.cold(plug, SETTINGS, Frequencies.of(1000, 7000, 16000)));
        double many = Timing.seconds(() -> Timing.cold(plug, SETTINGS, Frequencies.linear(1000, 16000, 500)));
        table.row("%.1f s | %.1f s | %.1f", few, many, many / few);
    }

    static void toneHoles(Table table) {
        if (!Timing.isInstalled("gmsh")) {
            return;
        }
        Assembly hole = Solids.openToneHole(0.007, 0.024, 0.0035, 0.004, Wall.lossy());
        Frequencies frequencies = Frequencies.linear(200, 3000, 200);
        double first = 0;
        for (int count : new int[] {2, 20}) {
            Device pipe = Device.builder()
                    .geometry(Geometry.SPATIAL)
                    .part("holes", Assembly.repeat(hole, count))
                    .terminal("inlet", "holes.in", 1)
                    .terminal("outlet", "holes.out")
                    .build();
            Sweep sweep = Timing.cold(pipe, SETTINGS, frequencies);
            double seconds = Timing.seconds(() -> Timing.cold(pipe, SETTINGS, frequencies));
            first = count == 2 ? seconds : first;
            table.row("%d | %d | %.1f s | %.1f", count, sweep.maps().built(), seconds, seconds / first);
        }
    }
}
