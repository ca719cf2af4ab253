package com.example.hose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.PowerBalance;
import org.finback.Settings;
import org.finback.Solution;
import org.finback.Sweep;
import org.finback.core.Point;
import org.finback.io.DeviceFile;
import org.finback.io.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A kind of part from outside the modules. The device is a rigid duct, two hoses of which one lies end for end, and a load of 3ρc, which reflects
 * half the wave. So the truth is p = exp(−iφ) + exp(−i(2Φ − φ))/2, where φ is the phase from the inlet and Φ that of the whole length. Each hose is 750 widths and
 * 35 wavelengths long, at which a duct of air would be cut.
 */
class HoseTest {
    private static final double DUCT = 0.01;
    private static final double HOSE = 1.5;
    private static final double LOSS = 0.001;
    private static final String DEVICE = """
            units: mm
            walls: rigid
            medium: {sound_speed: 340, density: 1.2, gamma: 1.4, delta_v: 1e-5, delta_t: 1e-5}
            frequencies: {from: 7500, to: 8000, count: 300}
            parameters: {slowness: 1.25, length: 1500}
            components:
              duct: {type: duct, width: 2, length: 10}
              hose: {type: hose, width: 2, length: length, slowness: slowness, loss: 0.001}
              load: {type: load, width: 2, impedance: 3 * 340 * 1.2}
            parts: {duct: duct, first: hose, second: hose, load: load}
            connect: [[duct.out, first.in], [first.out, second.out], [second.in, load.in]]
            terminals: {inlet: {at: duct.in, drive: 1}}
            probes: {duct: [5, 0], first: [400, 0], second: [2200, 0.5]}
            """;

    @TempDir
    Path folder;

    private DeviceFile read(String text, Map<String, String> values) throws IOException {
        return DeviceFile.read(Files.writeString(folder.resolve("hose.yaml"), text), values);
    }

    private Sweep sweep(double slowness) throws IOException {
        DeviceFile file = read(DEVICE, Map.of("slowness", String.valueOf(slowness)));
        try (var finback = Finback.create(Settings.defaults().withCache(folder.resolve("cache")))) {
            return finback.sweep(file.device(), file.frequencies());
        }
    }

    private static Complex phase(double x, double frequency, double slowness) {
        return new Complex(slowness, -LOSS)
                .multiply(Math.max(0, x - DUCT))
                .add(Math.min(x, DUCT))
                .multiply(2 * Math.PI * frequency / 340);
    }

    private static Complex truth(double x, double frequency, double slowness) {
        Complex there = phase(x, frequency, slowness);
        Complex back = phase(DUCT + 2 * HOSE, frequency, slowness).multiply(2).subtract(there);
        return there.multiply(Complex.I.negate())
                .exp()
                .add(back.multiply(Complex.I.negate()).exp().divide(2));
    }

    private static void assertAgrees(Sweep sweep, double slowness) {
        assertThat(sweep.warnings()).isEmpty();
        for (int index = 0; index < sweep.frequencies().count(); index++) {
            for (var probe : sweep.device().probes().entrySet()) {
                Complex truth = truth(probe.getValue().x(), sweep.frequencies().get(index), slowness);
                assertThat(sweep.pressure(index, probe.getKey()).subtract(truth).abs())
                        .isLessThan(1e-6);
            }
        }
    }

    @Test
    void itIsReadPlacedSweptAndCached() throws IOException {
        int before = HoseModel.SOLVES.get();
        Sweep first = sweep(1.25);
        int solves = HoseModel.SOLVES.get() - before;
        assertAgrees(first, 1.25);
        assertThat(solves).as("one fit for both hoses").isBetween(5, 60);

        Sweep again = sweep(1.25);
        assertAgrees(again, 1.25);
        assertThat(HoseModel.SOLVES.get()).isEqualTo(before + solves);
        assertThat(again.maps().built()).isZero();
        assertThat(again.maps().fromCache()).isGreaterThanOrEqualTo(solves - 1);

        assertAgrees(sweep(1.3), 1.3);
    }

    @Test
    void copiesShareAMapAndItsLimitsHold() throws IOException {
        DeviceFile file = read(DEVICE, Map.of());
        int before = HoseModel.SOLVES.get();
        try (var finback = Finback.create(Settings.defaults().withTolerance(1e-9))) {
            assertThat(finback.estimate(file.device(), Frequencies.of(8000)).parts())
                    .contains(new PartSummary("first", "closed form", 0));
            Sweep sweep = finback.sweep(file.device(), Frequencies.of(8000));
            assertThat(sweep.heldTolerance()).isEqualTo(1e-7);
            assertThat(HoseModel.SOLVES.get()).isEqualTo(before + 1);

            DeviceFile huge = read(DEVICE, Map.of("length", "200000"));
            assertThatThrownBy(() -> finback.solve(huge.device(), 8000))
                    .hasMessageContaining("parts.first: the hose is over 100 m long");
        }
    }

    /** Round the axis, the hose that lies end for end has another footprint, whose ports have changed places. */
    @Test
    void itsSymmetryLetsRoundCopiesShareAMap() throws IOException {
        String round = DEVICE.replace("{type: duct, width: 2,", "{type: tube, radius: 2,") + "geometry: axisymmetric\n";
        int before = HoseModel.SOLVES.get();
        try (var finback = Finback.create()) {
            assertAgrees(finback.sweep(read(round, Map.of()).device(), Frequencies.of(8000)), 1.25);
        }
        assertThat(HoseModel.SOLVES.get()).isEqualTo(before + 1);
    }

    @Test
    void itHasAFieldAndItsLossBalances() throws IOException {
        Solution solution = sweep(1.25).solution(299);
        assertThat(solution.pressure(new Point(2.7, 0))
                        .subtract(truth(2.7, 8000, 1.25))
                        .abs())
                .isLessThan(1e-6);
        // Each of the two waves loses this share of its power in one hose, and the one that comes back has passed three
        // and the load.
        double kept = Math.exp(-2 * LOSS * HOSE * 2 * Math.PI * 8000 / 340);
        PowerBalance power = solution.power();
        assertThat(power.losses().get(1).thermal() / power.supplied())
                .isCloseTo((1 - kept) * (1 + Math.pow(kept, 3) / 4), within(1e-6));
        assertThat(power.residual() / power.supplied()).isCloseTo(0, within(1e-6));
    }

    @Test
    void theReportDrawsIt() throws IOException {
        Results.of(sweep(1.25)).write(folder.resolve("results"));
        assertThat(Files.readString(folder.resolve("results/report.html")))
                .contains("corrugated hose", "#" + Integer.toHexString(HoseExtension.RIB_COLOUR), "load or network");
    }

    @Test
    void itsKeysAreCheckedAndAreInTheSchema() {
        assertThat(DeviceFile.schema()).contains("a corrugated hose along +x");
        assertThatThrownBy(() -> read(DEVICE.replace("loss:", "los:"), Map.of()))
                .hasMessageContaining("hose.yaml:8")
                .hasMessageContaining("Write 'loss'");
        assertThatThrownBy(() ->
                        read(DEVICE.replace("loss: 0.001", "fill: {type: miki, flow_resistivity: 5000}"), Map.of()))
                .hasMessageContaining("a hose has no fluid to fill");
    }
}
