package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmark beside the C library. */
final class Micro {
    private Micro() {}

    static void hankel(Table table) throws IOException {
        if (!Timing.isInstalled("cc")) {
            System.out.println("There is no C compiler, so the comparison with the C library is skipped.");
            return;
        }
        Path folder = Timing.scratch("bessel");
        String program = folder.resolve("bessel").toString();
        Timing.command(
                "cc",
                "-O2",
                "-o",
                program,
                Files.writeString(folder.resolve("bessel.c"), Timing.resource("bessel.c"))
                        .toString(),
                "-lm");
        try {
            for (RunResult result : new Runner(new OptionsBuilder()
                            .include(HankelBenchmark.class.getName())
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run()) {
                String largest = result.getParams().getParam("largest");
                double theirs = Double.parseDouble(
                        Timing.run(new ProcessBuilder(program, largest)).get(0));
                double ours = result.getPrimaryResult().getScore();
                table.row("0 to %s | %.0f ns | %.1f ns | %.1f", largest, theirs, ours, theirs / ours);
            }
        } catch (RunnerException failure) {
            throw new IOException(failure);
        }
    }
}
