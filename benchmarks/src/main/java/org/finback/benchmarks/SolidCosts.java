package org.finback.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.examples.ReferenceDevice;
import org.finback.solids.Solids;
import org.finback.subdomains.Assembly;

/** What solids cost with no cache. */
final class SolidCosts {
    private static final Settings SETTINGS = Settings.defaults().withoutCache();

    private SolidCosts() {}

    static void band(Table table) {
        if (!Timing.isInstalled("gmsh")) {
            return;
        }
        Path plug = ReferenceDevice.named("radial-plug").path();
        for (String tolerance : List.of("1e-2", "1e-3")) {
            DoubleSupplier three = () -> Timing.solveCommand(plug, "--no-report", "--tolerance", tolerance);
            DoubleSupplier all = () -> Timing.solveCommand(
                    plug, "--no-report", "--tolerance", tolerance, "--frequencies", "1000:16000:500");
            double few = Timing.best(three.getAsDouble(), three.getAsDouble());
            double many = Timing.best(all.getAsDouble(), all.getAsDouble());
            table.row("%s | %.1f s | %.1f s | %.1f", tolerance, few, many, many / few);
        }
    }

    /** In a warm JVM. The times leave out Gmsh, which makes the shape once. */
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
