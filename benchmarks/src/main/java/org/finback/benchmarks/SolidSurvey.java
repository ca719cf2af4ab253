package org.finback.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.examples.Paper;
import org.finback.examples.ReferenceDevice;
import org.finback.io.DeviceFile;
import org.slf4j.LoggerFactory;

/** Random round devices, built with a solid and held against the solver for bodies of revolution. That tests the error which a run measures. */
final class SolidSurvey {
    private static final int DEVICES = 12;

    /** Each has the component `round`, for which the solid stands as `COMPONENT`. Each pair of numbers in angle brackets is a range. */
    private enum Family {
        PLUGS("""
                frequencies: {from: 2000, to: 14000, count: 40}
                components:
                  round: {type: round_phase_plug, radius: <12 18>, depth: <0 4>, gap: <0.3 0.7>, slots: [<4 5>, <9 11>], slot_width: <0.6 1.4>, length: <9 14>, throat_radius: <5 7>, throat_length: 8, velocity: 1}
                  SOLID
                parts: {it: COMPONENT}
                terminals: {t: {at: it.out, termination: plane}}
                probes: {p: [16, 0DEPTH]}
                """),
        RESONATORS("""
                frequencies: {from: 300, to: 9000, count: 60}
                parameters: {wide: <4 9>, neck: <0.7 3>}
                components:
                  pipe: {type: tube, radius: wide, length: <8 20>}
                  hole: {type: tube, radius: neck, length: <0.3 4>}
                  flask: {type: round_cavity, radius: <6 14>, length: <1 12>, port_radius: neck}
                  round: {type: assembly, parts: {pipe: pipe, hole: hole, flask: flask}, connect: [{join: [pipe.out, hole.in], step: true}, [hole.out, flask.in]], ports: {in: pipe.in}}
                  SOLID
                parts: {it: COMPONENT}
                terminals: {t: {at: it.in, termination: plane, drive: 1}}
                probes: {p: [2, 0DEPTH], q: [7, 1DEPTH]}
                """),
        JOINTS("""
                frequencies: {from: 300, to: 9000, count: 60}
                parameters: {first: <1 6>, second: <1 6>}
                components:
                  pipe: {type: tube, radius: first, length: <5 20>}
                  round: {type: cone, radius_in: first, radius_out: second, length: <4 12>}
                  flask: {type: round_cavity, radius: <7 14>, length: <3 12>, port_radius: second}
                  SOLID
                parts: {pipe: pipe, it: COMPONENT, flask: flask}
                connect: [[pipe.out, it.in], [it.out, flask.in]]
                terminals: {t: {at: pipe.in, termination: plane, drive: 1}}
                probes: {p: [2, 0DEPTH], q: [8, 0.5DEPTH]}
                """);

        private final String text;

        Family(String text) {
            this.text = text;
        }
    }

    private static final List<String> SYMMETRIES =
            List.of("{around: 12, mirror: [z]}", "{around: 9}", "{around: 4, mirror: [y]}");

    private SolidSurvey() {}

    static void run(Table table) throws IOException {
        if (!Timing.isInstalled("gmsh")) {
            return;
        }
        long seed = 0;
        for (Family family : Family.values()) {
            var random = new Random(seed++);
            List<Double> shares = new ArrayList<>();
            for (int index = 0; index < DEVICES; index++) {
                String text = Pattern.compile("<(\\S+) (\\S+)>")
                        .matcher(family.text)
                        .replaceAll(range -> {
                            double drawn = random.nextDouble(
                                    Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2)));
                            return String.valueOf(Math.round(100 * drawn) / 100.0);
                        });
                share(text, SYMMETRIES.get(index % SYMMETRIES.size()), index % 2 == 0 ? 1e-2 : 1e-3)
                        .ifPresent(shares::add);
            }
            double[] unwarned = shares.stream().mapToDouble(Double::doubleValue).toArray();
            table.row(
                    "%s | %d | %d | %d | %.2f | %.2f",
                    family.name().toLowerCase(Locale.ROOT),
                    DEVICES,
                    DEVICES - unwarned.length,
                    Arrays.stream(unwarned).filter(share -> !(share <= 1)).count(),
                    Timing.median(unwarned),
                    Arrays.stream(unwarned).max().orElseThrow());
        }
    }

    /** The worst error over the tolerance, unless the run warns that it may miss that. */
    private static OptionalDouble share(String text, String symmetry, double tolerance) throws IOException {
        Sweep round = solve(
                "geometry: axisymmetric\n"
                        + text.replace("SOLID", "")
                                .replace("COMPONENT", "round")
                                .replace("DEPTH", ""),
                1e-5);
        Sweep solid = solve(
                "geometry: 3d\n"
                        + text.replace(
                                        "SOLID",
                                        "solid: {type: solid, shape: {revolve: round}, symmetry: " + symmetry + "}")
                                .replace("COMPONENT", "solid")
                                .replace("DEPTH", ", 0"),
                tolerance);
        double error = IntStream.range(0, round.frequencies().count())
                .mapToDouble(index ->
                        Paper.error(ReferenceDevice.probes(solid, index), ReferenceDevice.probes(round, index)))
                .max()
                .orElseThrow();
        LoggerFactory.getLogger(SolidSurvey.class)
                .debug("At {} the error is {}: {}", tolerance, error, solid.warnings());
        return solid.warnings().stream().anyMatch(warning -> warning.contains("may miss"))
                ? OptionalDouble.empty()
                : OptionalDouble.of(error / tolerance);
    }

    private static Sweep solve(String text, double tolerance) throws IOException {
        DeviceFile file = DeviceFile.read(
                Files.writeString(Timing.scratch("survey").resolve("device.yaml"), "format: 1\nunits: mm\n" + text));
        return Timing.cold(
                file.device(), Settings.defaults().withoutCache().withTolerance(tolerance), file.frequencies());
    }
}
