package org.finback.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Edge;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.identity.Fingerprint;

/** Solves a device of straight lossy walls and plane terminals in one piece with FreeFEM, on a mesh graded into its corners. */
final class FreeFem {
    static final String PROGRAM = "FreeFem++-nw";

    private final Layout layout;
    private final List<Side> sides = new ArrayList<>();
    private double velocity;

    /**
     * Sizes of triangles, in metres.
     *
     * @param element P2, P3 or P4
     * @param largest anywhere
     * @param reentrant at a reentrant corner
     * @param terminal at a terminal's corner
     * @param convex at any other
     * @param probe at a probe
     * @param growth per distance from a corner
     */
    record Grading(
            String element,
            double largest,
            double reentrant,
            double terminal,
            double convex,
            double probe,
            double growth) {}

    /** The times leave out meshing and assembly. */
    record Run(int unknowns, List<List<Complex>> pressures, double[] seconds) {}

    private record Side(Curve line, int label) {}

    FreeFem(Layout layout) {
        this.layout = layout;
        Set<Layout.Port> joined = new HashSet<>();
        layout.joints().forEach(joint -> joined.addAll(List.of(joint.first(), joint.second())));
        for (int part = 0; part < layout.parts().size(); part++) {
            List<Edge> edges = layout.parts().get(part).outline().edges();
            for (int index = 0; index < edges.size(); index++) {
                var port = new Layout.Port(part, String.valueOf(edges.get(index).port()));
                if (!edges.get(index).isPort() || !joined.contains(port)) {
                    var placement = layout.parts().get(part).placement();
                    sides.add(new Side(
                            edges.get(index)
                                    .moved(placement, placement.mirrored())
                                    .curve(),
                            label(edges.get(index), port)));
                }
            }
        }
    }

    /** As device.edp reads them. */
    private int label(Edge edge, Layout.Port port) {
        if (edge.isPort()) {
            return layout.terminals().stream()
                            .anyMatch(terminal -> terminal.port().equals(port)
                                    && terminal.drive().abs() > 0)
                    ? 2
                    : 3;
        }
        if (edge.isAxis() || Wall.isZero(edge.requireWall().f())) {
            return edge.isAxis() ? 5 : 1;
        }
        velocity = edge.requireWall().drive().at(1).getReal();
        return 4;
    }

    Run solve(Grading grading, double[] frequencies, Path folder) {
        List<String> segments = sides.stream()
                .map(side -> words(
                                side.line.start().x(),
                                side.line.start().y(),
                                side.line.end().x(),
                                side.line.end().y(),
                                cornerSize(side, grading))
                        + " " + side.label)
                .toList();
        Medium medium = layout.medium();
        List<String> lines = new ArrayList<>(List.of(
                words(
                        layout.geometry() == Geometry.PLANAR ? 0 : 1,
                        medium.soundSpeed(),
                        medium.density(),
                        medium.gamma(),
                        medium.viscousLayer(1),
                        medium.thermalLayer(1),
                        velocity,
                        grading.largest,
                        grading.probe,
                        grading.growth),
                segments.size() + " " + layout.probes().size() + " " + frequencies.length));
        lines.addAll(segments);
        layout.probes()
                .forEach(probe ->
                        lines.add(words(probe.position().x(), probe.position().y())));
        lines.add(words(frequencies));
        return run(
                Timing.resource("device.edp").replace("ELEMENT", grading.element), lines, frequencies.length, folder);
    }

    /** Shares some frequencies among one process a core, each in a folder of its own. */
    static List<Run> onAllCores(double[] frequencies, BiFunction<double[], Path, Run> process) {
        int cores = Math.min(frequencies.length, Runtime.getRuntime().availableProcessors());
        try (var workers = new Workers(cores)) {
            return workers.map(
                    IntStream.range(0, cores).boxed().toList(),
                    core -> process.apply(
                            Arrays.copyOfRange(
                                    frequencies,
                                    core * frequencies.length / cores,
                                    (core + 1) * frequencies.length / cores),
                            Timing.scratch("peer" + core)));
        }
    }

    static List<List<Complex>> pressures(List<Run> runs) {
        return runs.stream().flatMap(run -> run.pressures().stream()).toList();
    }

    /** Runs a script that reads some lines from device.txt, and prints a result for each frequency. */
    static Run run(String script, List<String> lines, int frequencies, Path folder) {
        return read(output(script, lines, folder), frequencies);
    }

    /** Likewise, but a folder that has had the same script and lines gives its earlier answer. */
    static Run runOnce(String script, List<String> lines, int frequencies, Path folder) {
        Path kept = folder.resolve(
                new Fingerprint().add(script).add(String.join("\n", lines)).finish() + ".txt");
        try {
            if (!Files.exists(kept)) {
                Files.write(kept, output(script, lines, Files.createDirectories(folder)));
            }
            return read(Files.readAllLines(kept), frequencies);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static List<String> output(String script, List<String> lines, Path folder) {
        try {
            Files.write(folder.resolve("device.txt"), lines);
            Files.writeString(folder.resolve("device.edp"), script);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        var command = new ProcessBuilder(PROGRAM, "-v", "0", "device.edp").directory(folder.toFile());
        command.environment().putIfAbsent("FF_LOADPATH", "/usr/lib/freefem++");
        command.environment().put("OPENBLAS_NUM_THREADS", "1");
        return Timing.run(command);
    }

    private static Run read(List<String> output, int count) {
        int unknowns = 0;
        List<List<Complex>> pressures = new ArrayList<>();
        double[] seconds = new double[count];
        for (String line : output) {
            if (line.startsWith("unknowns ")) {
                unknowns = Integer.parseInt(line.substring("unknowns ".length()).trim());
            } else if (line.startsWith("result ")) {
                double[] numbers = Arrays.stream(line.trim().split(" ", -1))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                seconds[pressures.size()] = numbers[numbers.length - 1];
                pressures.add(new ArrayList<>());
                for (int at = 0; at + 1 < numbers.length; at += 2) {
                    pressures.get(pressures.size() - 1).add(new Complex(numbers[at], numbers[at + 1]));
                }
            }
        }
        return new Run(unknowns, pressures, seconds);
    }

    static String words(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    private double cornerSize(Side side, Grading grading) {
        Side before = sides.stream()
                .filter(other -> other.line.end().distance(side.line.start()) < 1e-9)
                .findFirst()
                .orElseThrow();
        if (before.label == 5 || side.label == 5) {
            return grading.largest;
        }
        boolean terminal = before.label / 2 == 1 || side.label / 2 == 1;
        return Corners.angle(before.line, side.line) > Math.PI
                ? grading.reentrant
                : terminal ? grading.terminal : grading.convex;
    }
}
