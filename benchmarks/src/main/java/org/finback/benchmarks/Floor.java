package org.finback.benchmarks;

import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.internal.algebra.DefaultAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.examples.ReferenceDevice;

/** Where the resonator's sweep spends its time, beside the least that its kernels and factorizations could take. */
final class Floor {
    private static final int ORDER = 1000;

    private Floor() {}

    static void resonatorSweep(Table table) {
        var reference = ReferenceDevice.named("resonator");
        Frequencies grid = Frequencies.linear(100, 20_000, 1991);
        double start = Timing.warm(0.1, 5, () -> Timing.command("./finback", "--version"));
        double whole = Timing.warm(0, 3, () -> Timing.sweepCommand(reference.path(), Timing.scratch("sweep")));
        double warm = Timing.warm(10, 5, () -> Timing.cold(reference.file().device(), Settings.defaults(), grid));
        Sweep sweep = Timing.cold(reference.file().device(), Settings.defaults(), grid);
        double mapsEach = (double) sweep.maps().built() / sweep.parts().size();
        double pairs = mapsEach
                * sweep.parts().stream()
                        .mapToInt(PartSummary::unknowns)
                        .mapToDouble(count -> Math.pow(count, 2))
                        .sum();
        double flops = mapsEach
                * sweep.parts().stream()
                        .mapToInt(PartSummary::unknowns)
                        .mapToDouble(count -> 8 * Math.pow(count, 3) / 3)
                        .sum();
        var hankel = new HankelBenchmark();
        hankel.largest = 8;
        double secondsAPair = Timing.warm(1, 99, hankel::bothOrders) / HankelBenchmark.ARGUMENTS;
        ZMatrixRMaj matrix = RandomMatrices_ZDRM.rectangle(ORDER, ORDER, new Random(1));
        var algebra = new DefaultAlgebra(Workers.SERIAL);
        double rate = 8 * Math.pow(ORDER, 3) / 3 / Timing.warm(0.5, 5, () -> algebra.factor(matrix.copy()));
        double floor =
                (pairs * secondsAPair + flops / rate) / Runtime.getRuntime().availableProcessors();
        table.row("the whole command | %.2f s", whole);
        table.row("starting the JVM | %.2f s", start);
        table.row("the sweep itself, in a warm JVM | %.2f s", warm);
        table.row(
                "the rest: loading, compiling and running code not yet compiled, and writing files | %.2f s",
                whole - start - warm);
        table.row(
                "the floor for its %d maps: %.0f million kernel values at %.0f ns and %.0f GFlop of LU at %.0f GFlop/s, shared by the cores | %.2f s",
                sweep.maps().built(), pairs / 1e6, 1e9 * secondsAPair, flops / 1e9, rate / 1e9, floor);
    }
}
