package org.finback.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.finback.output.internal.scene.FieldGrid;
import org.finback.output.internal.scene.FieldMaps;
import org.finback.output.internal.scene.Scene;

/** Solves the paper's five examples, draws their fields, and runs the analytic-solution test on each. */
public final class PaperExamples {
    static final List<Paper.Example> ALL = List.of(
            new Spiral(), Waveguide.drivenAtItsPort(), Waveguide.drivenAtItsCorners(), new Branches(), new Plug());
    static final double TEST_TOLERANCE = 1e-9;

    private PaperExamples() {}

    /** With the argument "driver" it runs the compression driver instead. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "examples"));
        if (List.of(arguments).equals(List.of("driver"))) {
            CompressionDriver.run(folder);
        } else {
            run(folder);
        }
        System.out.println("The pictures are in " + folder);
    }

    private static void run(Path folder) throws IOException {
        System.out.println("| example | unknowns at 1e-6 | seconds | unknowns in the test | seconds | error |");
        System.out.println("|---|---|---|---|---|---|");
        for (Paper.Example example : ALL) {
            long start = System.nanoTime();
            Paper.Solved solved = example.solve(1e-6);
            long middle = System.nanoTime();
            Paper.Tested tested = example.test(TEST_TOLERANCE);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f | %d | %.1f | %.0e |%n",
                    example.name(),
                    solved.unknowns(),
                    (middle - start) / 1e9,
                    tested.unknowns(),
                    (System.nanoTime() - middle) / 1e9,
                    tested.error());
            var grid = new FieldGrid(
                    new Scene(solved.device().layout()), Paper.FREQUENCY, solved.field(), FieldGrid.AUTOMATIC);
            Files.write(folder.resolve("example-" + example.name() + ".png"), new FieldMaps(grid).png());
        }
    }
}
