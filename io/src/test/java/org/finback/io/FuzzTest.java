package org.finback.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import org.finback.core.InputException;
import org.finback.input.internal.drawing.Drawing;
import org.finback.input.internal.drawing.Role;
import org.finback.input.internal.dxf.DxfReader;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.spectrum.SpectrumTable;
import org.finback.input.internal.svg.SvgReader;
import org.finback.input.internal.table.TableSource;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Notes;
import org.junit.jupiter.api.Test;

/** Damages good input at random. Whatever is not read must be refused with our input error, and nothing else. */
class FuzzTest extends Scratch {
    private static final Notes SILENT = new Notes() {
        @Override
        public void warn(String warning) {}

        @Override
        public void account(String account) {}
    };

    private static TableSource table(String text) {
        return new TableSource(text, "t.csv", "t.csv", List.of(), SILENT);
    }

    private static final int SCALE = Integer.getInteger("fuzz.scale", 1);
    private static final List<String> ODD = List.of(
            "",
            " ",
            "0",
            "1",
            "-1",
            "2",
            "10",
            "20",
            "42",
            "70",
            "71",
            "1e-300",
            "1e308",
            "1e999",
            "99999999999",
            "NaN",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ",",
            ";",
            ":",
            "\"",
            "'",
            "^",
            "-",
            ".",
            "*a",
            "&a ",
            "!",
            "\\",
            "\t",
            "\n",
            "é",
            "🐋",
            "~",
            "LINE",
            "VERTEX",
            "INSERT",
            "ENDSEC");

    private static void fuzz(
            List<String> tokens, String separator, int trials, boolean located, Consumer<String> reader) {
        var random = new Random(tokens.size());
        int refused = 0;
        for (int trial = 0; trial < trials * SCALE; trial++) {
            List<String> damaged = new ArrayList<>(tokens);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int at = random.nextInt(damaged.size());
                switch (random.nextInt(5)) {
                    case 0 -> damaged.remove(at);
                    case 1 -> damaged.add(at, ODD.get(random.nextInt(ODD.size())));
                    case 2 -> damaged.set(at, tokens.get(random.nextInt(tokens.size())));
                    default -> damaged.set(at, ODD.get(random.nextInt(ODD.size())));
                }
            }
            String text = String.join(separator, damaged);
            try {
                reader.accept(text);
            } catch (InputException e) {
                refused++;
                assertThat(e.remedy()).as(text).isNotBlank();
                assertThat(!located || String.valueOf(e.place()).matches(".*:\\d+"))
                        .as(e + " in " + text)
                        .isTrue();
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("Not an input error, on:\n" + text, e);
            }
        }
        assertThat(refused).as("both outcomes occur").isStrictlyBetween(0, trials * SCALE);
    }

    private static List<String> words(String text) {
        return List.of(text.split("(?<![\\w.])|(?![\\w.])", -1));
    }

    private static void stitch(Drawing drawing) {
        drawing.loops(
                layer -> layer.equals("0") ? Role.PLAIN : new Role(null, layer, false), OptionalDouble.empty(), SILENT);
    }

    @Test
    void expressions() {
        fuzz(
                words("-2.5e3*a^(1+sin(pi/a))/max(1,a,3)-atan2(.5,a)**2"),
                "",
                20_000,
                false,
                text -> assertThat(Expression.evaluate(text, Map.of("a", 2.0))).isFinite());
    }

    @Test
    void dxf() throws IOException {
        String whole;
        try (InputStream stream = getClass().getResourceAsStream("chamber.dxf")) {
            whole = new String(stream.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        String shapes = "0\nSECTION\n2\n" + whole.substring(whole.indexOf("BLOCKS"), whole.indexOf("OBJECTS"))
                + "ENTITIES\n0\nSPLINE\n70\n1\n11\n25\n21\n2\n11\n28\n21\n3\n11\n26\n21\n5\n0\nENDSEC\n0\nEOF";
        List<String> lines = shapes.replace("sketch", "Defpoints")
                .replaceAll("Kolben.*", "soft")
                .lines()
                .toList();
        fuzz(lines, "\n", 2_000, true, text -> stitch(DxfReader.read(text.getBytes(UTF_8), "d.dxf", SILENT)));
        fuzz(lines, "\n", 200, true, text -> {
            write("d.dxf", text);
            read("components: {c: {type: outline, file: d.dxf}}\nparts: {p: c}\nterminals: {a: p.in, b: p.out}");
        });
    }

    @Test
    void svg() {
        String svg = "<svg width='9mm' height='9mm' viewBox='0 0 9 9'><g transform='matrix(1 0 0 2 3 4) rotate(5)'>"
                + "<path d='m0 0h5a2 3 10 0 1 2 2c1 1 2 2 1 3s-1 2-2 2q-1 1-2 0t-2 0z'/><rect width='1' height='2' rx='.2'/></g></svg>";
        fuzz(words(svg), "", 1_500, true, text -> stitch(SvgReader.read(text.getBytes(UTF_8), "d.svg", SILENT)));
    }

    @Test
    void tables() {
        fuzz(
                words("title\nx (mm);width\n0;1,5\n2;\"3\"\n"),
                "",
                3_000,
                true,
                text -> PointTable.read(table(text), Optional.empty(), LengthUnit.M, PointTable.Second.RADIUS));
        fuzz(
                words("f,mag,phase\n1,2.5,3\n2,1,0\n"),
                "",
                3_000,
                true,
                text -> SpectrumTable.read(
                        table(text), new SpectrumTable.Request(SpectrumTable.Quantity.VELOCITY, 400, "")));
    }

    @Test
    void deviceFiles() {
        String device = """
                format: 1
                frequencies: {from: 1, to: 2, count: 3}
                parameters: {w: &a 2}
                components:
                  d: {type: bend, width: w, radius: 3, angle: 20, walls: {type: generalized, c1: {re: x}}}
                  r: {type: repeat, cell: d, count: *a, set: {w: 2}}
                  o:
                    type: outline
                    loops:
                      - start: [0, 0]
                        path: [{line: [2, 0], port: in}, {arc: [0, 0], via: [1, 3]}]
                parts: {a: {use: r, mirror: true}, b: o}
                connect: [[a.out, b.in]]
                terminals: {t: {at: a.in, drive: 1}}
                probes: {p: [0.1, 0]}
                """;
        fuzz(words(device), "", 600, true, this::read);
    }
}
