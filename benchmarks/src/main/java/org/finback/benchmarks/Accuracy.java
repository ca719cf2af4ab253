package org.finback.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.coupling.Device;
import org.finback.examples.Paper;
import org.finback.examples.RandomDevices;
import org.finback.examples.RandomSweep;
import org.finback.examples.ReferenceDevice;
import org.slf4j.LoggerFactory;

/** The error against the tolerance that was asked for. */
final class Accuracy {
    /** The mesh rules were fitted on the seeds below this. */
    private static final int FIRST_SEED = 2000;

    private static final int DEVICES = 30;
    private static final int SWEEPS = 60;

    private Accuracy() {}

    static void references(Table table) {
        for (String name : List.of(
                "disk-outside",
                "star-cavity",
                "slit",
                "slit-cut",
                "hairpin",
                "resonator",
                "square-outside",
                "phase-plug",
                "round-sphere",
                "round-plug")) {
            var reference = ReferenceDevice.named(name);
            List<Sweep> sweeps = List.of(
                            Settings.defaults(),
                            Settings.defaults().withTolerance(1e-9),
                            Settings.defaults().withFormulation(FormulationChoice.SECOND_KIND))
                    .stream()
                    .map(settings -> Timing.cold(
                            reference.file().device(),
                            settings,
                            reference.file().frequencies()))
                    .toList();
            boolean covered = sweeps.get(2).parts().stream()
                    .anyMatch(part -> part.formulation().equals("second-kind"));
            table.row(
                    "%s | %.0e | %.0e | " + (covered ? "%.0e" : "not covered"),
                    name,
                    reference.error(sweeps.get(0)),
                    reference.error(sweeps.get(1)),
                    reference.error(sweeps.get(2)));
        }
    }

    static void losses(Table table) {
        for (String row : List.of(
                "pinhole | thermoviscous walls",
                "panel | the same, round, with rigid walls too",
                "probe-tube | a narrow fill",
                "foam-corner | a porous fill with corners",
                "damped-tube | a damper",
                "packed-muffler | fibres behind a screen")) {
            var reference = ReferenceDevice.named(row.substring(0, row.indexOf(' ')));
            table.row(
                    "%s | %.0e",
                    row,
                    reference.error(Timing.cold(
                            reference.file().device(),
                            Settings.defaults(),
                            reference.file().frequencies())));
        }
    }

    /** Each device is compared with itself at a tolerance of 1e-9, so this measures the meshes and not the equations. */
    static void survey(Table table) {
        for (RandomDevices.Family family : RandomDevices.Family.values()) {
            double[][] shares = new double[2][DEVICES];
            for (int index = 0; index < DEVICES; index++) {
                var random = new RandomDevices(FIRST_SEED + index);
                Frequencies frequency = Frequencies.of(random.frequency());
                Device device = random.device(
                        family, index % 2 == 0 ? RandomDevices.Probes.CLEAR : RandomDevices.Probes.ANYWHERE);
                var fine = ReferenceDevice.probes(
                        Timing.cold(device, Settings.defaults().withTolerance(1e-9), frequency), 0);
                for (int level = 0; level < 2; level++) {
                    double tolerance = level == 0 ? 1e-3 : 1e-6;
                    shares[level][index] = Paper.error(
                                    ReferenceDevice.probes(
                                            Timing.cold(
                                                    device, Settings.defaults().withTolerance(tolerance), frequency),
                                            0),
                                    fine)
                            / tolerance;
                }
            }
            table.row(
                    "%s | %.3f | %.2f | %.3f | %.2f",
                    family.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    Timing.median(shares[0]),
                    Arrays.stream(shares[0]).max().orElseThrow(),
                    Timing.median(shares[1]),
                    Arrays.stream(shares[1]).max().orElseThrow());
        }
    }

    /** Each family takes four tolerances in turn, with a cold and a warm cache. */
    static void sweepSurvey(Table table) {
        long seed = FIRST_SEED;
        for (RandomSweep.Family family : RandomSweep.Family.values()) {
            List<RandomSweep.Finding> findings = new ArrayList<>();
            for (int index = 0; index < SWEEPS; index++) {
                findings.add(new RandomSweep(seed++).run(family, Math.pow(10, -3 - index / 2 % 4), index % 2 == 1));
                LoggerFactory.getLogger(Accuracy.class).debug("Seed {}: {}", seed - 1, findings.get(index));
            }
            double[] shares = findings.stream()
                    .filter(finding -> !finding.warned())
                    .mapToDouble(RandomSweep.Finding::share)
                    .toArray();
            table.row(
                    "%s | %d | %d | %d | %d | %.3f | %.2f",
                    family.name().toLowerCase(Locale.ROOT).replace('_', ' ').replace(" q", " Q"),
                    SWEEPS,
                    findings.stream().filter(RandomSweep.Finding::fitted).count(),
                    SWEEPS - shares.length,
                    Arrays.stream(shares).filter(share -> !(share <= 1)).count(),
                    Timing.median(shares),
                    Arrays.stream(shares).max().orElseThrow());
        }
    }
}
