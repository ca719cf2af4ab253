package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.finback.Frequencies;
import org.finback.Sweep;
import org.finback.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeProductsTest {
    private static final String HEAD = "format: 1\nunits: mm\nwalls: rigid\nfrequencies: [800, 2500, 6000]\n";
    private static final String MOTOR = "drivers: {m: {Re: 30, Bl: 3, Mmd: 4e-4, Cms: 2e-4}}\n";
    private static final String SPEAKER = "geometry: axisymmetric\n" + MOTOR
            + "components: {d: {type: diaphragm, radius: 10, length: 2, driver: m}, air: {type: baffle, radius: 10}}\n"
            + "parts: {d: d, air: air}\nconnect: [[d.out, air.in]]\n";
    private static final String BETWEEN =
            "parts: {a: a, x: x, b: b}\nconnect: [[a.out, x.in], [x.out, b.in]]\nterminals: {in: {at: a.in, drive: 1}, out: b.out}\n";

    @TempDir
    Path folder;

    private Sweep solve(String text) throws IOException {
        DeviceFile file = DeviceFile.read(Files.writeString(folder.resolve("device.yaml"), HEAD + text));
        return Sweeps.SOLVER.sweep(file.device(), file.frequencies());
    }

    private static String between(String component, int second) {
        return "components: {a: {type: duct, width: 2, length: 9}, b: {type: duct, width: " + second
                + ", length: 30}, s: {type: step, width_in: 2, width_out: " + second
                + ", length_in: 12, length_out: 25}, x: " + component + "}\n" + BETWEEN;
    }

    /** The truth is the device with the part itself. */
    @Test
    void aPartWrittenAsTouchstoneIsTheSamePartWhenReadBack() throws IOException {
        String step = "{type: step, width_in: 2, width_out: 5, length_in: 12, length_out: 25}";
        Results.of(solve("components: {x: " + step + "}\nparts: {x: x}\nterminals: {in: x.in, out: x.out}\n"))
                .withoutReport()
                .write("network.s2p", folder.resolve("step.s2p"));
        Sweep truth = solve(between(step, 5));
        Sweep found = solve(between("{type: network, file: step.s2p, shape: s}", 5));

        for (int index = 0; index < 3; index++) {
            for (String out : List.of("in", "out")) {
                assertThat(found.scattering(index)
                                .get(out, "in")
                                .subtract(truth.scattering(index).get(out, "in"))
                                .abs())
                        .isLessThan(2e-6);
            }
        }
        assertThat(found.warnings()).isEmpty();
    }

    /** Each is an isolator with S21 = 0.5i and nothing else, between ducts of 2 mm in a medium with ρc = 400. Its Z is R [1 0; i 1]. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Hz S RI R 2e5\n100 0 0 0 .5 0 0 0 0\n9000 0 0 0 .5 0 0 0 0",
                "! noise follows\n# khz s ma r 50.0\n.1 0 0 .5 90 0 0 0 0\n9 0 0 .5 90 0 0 0 0\n1 2 .3 40 .5",
                "# MHz S DB R 2e5\n1e-4 -inf 0 -6.020599913 90 -400 0 -400 0\n9e-3 -inf 0 -6.020599913 90 -400 0 -400 0",
                "# Hz Z RI R 2e5\n100 1 0 0 1 0 0 1 0\n9000 1 0 0 1 0 0 1 0",
                "# Hz Y RI R 2e5\n100 1 0 0 -1 0 0 1 0\n9000 1 0 0 -1 0 0 1 0",
                "[Version] 2.0\n# Hz Z RI R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Reference] 1e5\n3e5\n[Network Data]\n100 2e5 0 0 0\n0 2e5 2e5 0\n9000 2e5 0 0 0 0 2e5 2e5 0\n[End]"
            })
    void everyFormOfTouchstoneKeepsS21ApartFromS12(String text) throws IOException {
        Files.writeString(folder.resolve("x.s2p"), text);
        Sweep sweep = solve(
                "medium: {sound_speed: 320, density: 1.25, kinematic_viscosity: 1.5e-5, prandtl: 0.71, gamma: 1.4}\n"
                        + between("{type: network, file: x.s2p, width: 2}", 2));

        assertThat(sweep.scattering(1)
                        .get("out", "in")
                        .subtract(ComplexUtils.polar2Complex(0.5, Math.PI / 2 - 2 * Math.PI * 2500 * 0.039 / 320))
                        .abs())
                .isLessThan(2e-6);
        assertThat(sweep.scattering(1).get("in", "out").abs()).isLessThan(2e-6);
    }

    @Test
    void aNetworkThatGainsPowerOrIsTooWideIsDoubted() throws IOException {
        Files.writeString(folder.resolve("x.s1p"), "# Hz S MA R 50\n100 1.2 0\n9000 .5 0");

        assertThat(solve(
                                "components: {x: {type: network, file: x.s1p, width: 40}}\nparts: {x: x}\nterminals: {in: x.in}\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("not passive: at 100.000 Hz it can give out 1.440"))
                .anyMatch(warning -> warning.contains("above the cut-on"));
    }

    /** The truth is the reflection of the impedance, which each of these writes in another way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "impedance: {resistance: 300, mass: 0.02}",
                "impedance: {re: 300, im: 0.02*omega}",
                "acoustic_impedance: {series: [1.5e5, {parallel: [{mass: 20}, {im: 40*pi*f}]}]}"
            })
    void anImpedanceMayBeACircuitOrAFormula(String impedance) throws IOException {
        Sweep sweep = solve(
                "components: {x: {type: load, width: 2, " + impedance + "}}\nparts: {x: x}\nterminals: {in: x.in}\n");

        assertThat(sweep.scattering(1)
                        .inputImpedance("in")
                        .multiply(0.002)
                        .subtract(new Complex(300, 0.02 * 2 * Math.PI * 2500))
                        .abs())
                .isLessThan(2e-3);
    }

    /** The truth is a small source in a baffle, whose directivity index is 3 dB. */
    @Test
    void aSpeakerGetsItsImpedanceAndItsFarFieldAtEveryFrequency() throws IOException {
        DeviceFile file = DeviceFile.read(Files.writeString(folder.resolve("device.yaml"), HEAD + SPEAKER));
        Results.of(Sweeps.SOLVER.sweep(file.device(), Frequencies.log(50, 5000, 100)))
                .withAngles(0, 30)
                .write(folder.resolve("out"));
        List<String> directivity = Files.readAllLines(folder.resolve("out/directivity.csv"));

        assertThat(directivity).hasSize(101);
        assertThat(Double.parseDouble(directivity.get(1).split(",")[3])).isCloseTo(10 * Math.log10(2), within(0.01));
        assertThat(Files.readAllLines(folder.resolve("out/polar.csv"))).hasSize(101);
        assertThat(Files.readAllLines(folder.resolve("out/angle_30.frd"))).hasSize(103);
        assertThat(Files.readAllLines(folder.resolve("out/driver-m.zma"))).hasSize(100);
        assertThat(Double.parseDouble(Files.readAllLines(folder.resolve("out/resonances.csv"))
                        .get(1)
                        .split(",")[0]))
                .isCloseTo(1 / (2 * Math.PI * Math.sqrt(4e-4 * 2e-4)), withinPercentage(8));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(SPEAKER.replace(", driver: m", ""), "moves no wall"),
                Arguments.of(SPEAKER.replace("driver: m", "driver: n"), "no such driver"),
                Arguments.of(SPEAKER.replace("4e-4", "-4e-4"), "'Mmd' is -4.0E-4, which is negative"),
                Arguments.of(SPEAKER + "probes: {p: [-5, 40]}", "behind the baffle"),
                Arguments.of(
                        "components: {a: {type: outline, region: half_space, loops: [{circle: {center: [1, 0], radius: 2}}]}}\nparts: {a: a}",
                        "behind the baffle"),
                Arguments.of(
                        "components: {a: {type: baffle, width: 2}, b: {type: bend, width: 2, radius: 5, angle: 230}}\nparts: {a: a, b: b}\nconnect: [[a.in, b.in]]\nterminals: {t: b.out}",
                        "behind the baffle"),
                Arguments.of(
                        between("{type: network, file: x.s1p, width: 2, length: 3}", 2),
                        "has 1 port, but its part has 2"),
                Arguments.of(
                        "components: {x: {type: network, file: x.s1p, width: 2}}\nparts: {x: x}\nterminals: {in: x.in}",
                        "6000 Hz lies outside"),
                Arguments.of(
                        "components: {x: {type: load, width: 2, impedance: {mass: -1}}}\nparts: {x: x}\nterminals: {in: x.in}",
                        "negative"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLine(String text, String cause) throws IOException {
        Files.writeString(folder.resolve("x.s1p"), "# Hz S MA R 2e5\n100 .2 0\n3000 .5 0");

        assertThatThrownBy(() -> solve(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageMatching("(?s).*device\\.yaml:\\d+: .*");
    }
}
