package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.Medium;
import org.finback.coupling.internal.fit.Candidates;
import org.finback.coupling.internal.layout.Layout;
import org.finback.examples.Paper;
import org.finback.examples.ReferenceDevice;

/** The device side-branch-joined, beside FreeFEM on half of the undivided air. Both are timed as whole programs on all cores, with Gmsh and no cache. */
final class SolidAgainstFreeFem {
    /** The best of a search, from the coarsest. It chose the widening of the neck too, for which it had to know the answer. */
    private static final List<Mesh> MESHES = List.of(
            new Mesh("P2", 16, 0.3, 0.6, 0.1),
            new Mesh("P2", 20, 0.2, 0.6, 0.2),
            new Mesh("P2", 24, 0.1, 0.5, 0.2),
            new Mesh("P3", 24, 0.2, 0.8, 0.3),
            new Mesh("P3", 32, 0.1, 0.8, 0.4),
            new Mesh("P3", 40, 0.1, 0.8, 0.35),
            new Mesh("P3", 48, 0.05, 0.8, 0.4));

    private static final double LOW = 500;
    private static final double HIGH = 9000;
    private static final int SWEEP = 500;

    /** The peer's fit starts from so many solves, and takes two more until that changes it by under a third of the error. */
    private static final int FEWEST_SOLVES = 8;

    private final ReferenceDevice reference = ReferenceDevice.named("side-branch-joined");

    /** As side-branch.geo reads them. */
    private record Mesh(String element, int round, double rim, double growth, double neck) {}

    private record Solved(int unknowns, List<List<Complex>> pressures, double seconds) {}

    private SolidAgainstFreeFem() {}

    static void run(Table table) throws IOException {
        if (Timing.isInstalled("gmsh") && !AgainstFreeFem.isMissing()) {
            for (double error : new double[] {1e-2, 1e-3}) {
                new SolidAgainstFreeFem().compare(error, table);
            }
        }
    }

    private void compare(double error, Table table) throws IOException {
        Frequencies own = reference.file().frequencies();
        double ours = reference.error(Timing.cold(
                reference.file().device(), Settings.defaults().withoutCache().withTolerance(error), own));
        for (Mesh mesh : MESHES) {
            Solved peer = solve(mesh, own.toArray());
            double theirs = IntStream.range(0, own.count())
                    .mapToDouble(index -> Paper.error(
                            peer.pressures.get(index), reference.pressures().get(index)))
                    .max()
                    .orElseThrow();
            if (theirs <= error) {
                String format = "%.0e | %s | %s, %,d unknowns, %.1e, %.1f s | %.1e, %.1f s | %.1f";
                double few = command(error, "500,2000,9000");
                double best = Math.min(peer.seconds, solve(mesh, own.toArray()).seconds);
                table.row(format, error, own.count(), mesh.element, peer.unknowns, theirs, best, ours, few, best / few);
                Solved fitted = enoughForAFit(mesh, error);
                double many = command(error, LOW + ":" + HIGH + ":" + SWEEP);
                table.row(
                        "%.0e | %d | %d solves and a fit, %.1f s | %.1f s | %.1f",
                        error, SWEEP, fitted.pressures.size(), fitted.seconds, many, fitted.seconds / many);
                return;
            }
        }
        throw new IllegalStateException("No mesh of the peer reaches an error of " + error + ".");
    }

    private double command(double tolerance, String frequencies) {
        double[] times = new double[2];
        Arrays.setAll(
                times,
                run -> Timing.solveCommand(
                        reference.path(),
                        "--no-report",
                        "--tolerance",
                        String.valueOf(tolerance),
                        "--frequencies",
                        frequencies));
        return Timing.best(times);
    }

    private Solved enoughForAFit(Mesh mesh, double error) throws IOException {
        int solves = FEWEST_SOLVES;
        Solved fewer = solve(mesh, Candidates.spread(LOW, HIGH, solves));
        while (true) {
            Solved more = solve(mesh, Candidates.spread(LOW, HIGH, solves + 2));
            var first = new PeerFit(Candidates.spread(LOW, HIGH, solves), fewer.pressures);
            var second = new PeerFit(Candidates.spread(LOW, HIGH, solves + 2), more.pressures);
            if (Arrays.stream(Frequencies.linear(LOW, HIGH, SWEEP).toArray())
                    .allMatch(frequency -> Paper.error(first.at(frequency), second.at(frequency)) < error / 3)) {
                return fewer;
            }
            fewer = more;
            solves += 2;
        }
    }

    private Solved solve(Mesh mesh, double[] frequencies) throws IOException {
        long start = System.nanoTime();
        Path folder = Timing.scratch("peer");
        Files.writeString(
                folder.resolve("half.geo"),
                "round = " + mesh.round + "; rim = " + mesh.rim + "; growth = " + mesh.growth + "; neck = " + mesh.neck
                        + ";\n" + Timing.resource("side-branch.geo"));
        Timing.run(new ProcessBuilder("gmsh", "-3", "half.geo", "-o", "half.mesh").directory(folder.toFile()));
        String script = Timing.resource("side-branch.edp").replace("ELEMENT", mesh.element + "3d");
        List<FreeFem.Run> runs =
                FreeFem.onAllCores(frequencies, (own, scratch) -> FreeFem.run(script, lines(own), own.length, scratch));
        return new Solved(runs.get(0).unknowns(), FreeFem.pressures(runs), (System.nanoTime() - start) / 1e9);
    }

    /** In millimetres. */
    private List<String> lines(double[] frequencies) {
        Layout layout = reference.file().device().layout();
        Medium air = layout.medium();
        List<String> lines = new ArrayList<>(List.of(
                FreeFem.words(
                        1e3 * air.soundSpeed(), air.gamma(), 1e3 * air.viscousLayer(1), 1e3 * air.thermalLayer(1)),
                layout.probes().size() + " " + frequencies.length));
        layout.probes()
                .forEach(probe -> lines.add(FreeFem.words(
                        1e3 * probe.place().x(), 1e3 * probe.place().y())));
        lines.add(FreeFem.words(frequencies));
        return lines;
    }
}
