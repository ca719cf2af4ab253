package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.Test;

class CheckTest extends CommandFixture {
    private static final String JOINED = "\nparts: {p: c}\nterminals: {in: {at: p.in, drive: 1}, out: p.out}\n";

    private Run check(String device, String... options) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("check", write("device.yaml", device + JOINED), "--out", folder));
        arguments.addAll(List.of(options));
        return run(arguments.toArray());
    }

    @Test
    void saysHowATableWasRead() throws IOException {
        write("bore.csv", "x (cm),ID (mm),note\n0,14,throat\n21,26,mouth");
        assertThat(check(
                                "geometry: axisymmetric\nunits: mm\nfrequencies: [100]\ncomponents: {c: {type: horn, table: bore.csv}}")
                        .out())
                .contains(
                        "'ID (mm)' as diameter in mm",
                        "'note' left out",
                        "x from 0 to 210 mm",
                        "radius from 7 to 13 mm");
    }

    @Test
    void aHugeDeviceIsNotMeshedAndItsUnitIsQuestioned() throws IOException {
        String device = "frequencies: [20000]\ncomponents: {c: {type: duct, width: 2, length: 10}}";
        Run huge = check(device);
        assertThat(huge.status()).isZero();
        assertThat(huge.err()).contains("units: mm");
        assertThat(huge.out()).contains("--mesh");
        assertThat(check("units: mm\n" + device).out()).contains("unknowns", "Solving it needs");
        assertThat(check(
                                "units: m\nfrequencies: [20000]\ncomponents: {c: {type: duct, width: 0.01, length: 30}}",
                                "--mesh")
                        .out())
                .contains("Solving it needs");
    }

    @Test
    void aConsoleGetsItsOwnCodePageAndAPipeGetsUtf8() {
        assertThat(printed("sun.stdout.encoding", "IBM437", "IBM437")).isEqualTo("20° Pa·s/m^3");
        assertThat(printed("stdout.encoding", "IBM850", "IBM850")).isEqualTo("20° Pa·s/m³");
        assertThat(printed("stdout.encoding", "Cp1252", "UTF-8")).isEqualTo("20° Pa·s/m³");
    }

    private static String printed(String property, String page, String readAs) {
        var system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, page);
        var bytes = new ByteArrayOutputStream();
        try (var writer = ConsoleWriter.open(bytes, "stdout", system)) {
            writer.print("20° Pa·s/m³");
        }
        return bytes.toString(Charset.forName(readAs));
    }
}
