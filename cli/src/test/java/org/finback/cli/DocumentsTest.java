package org.finback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.finback.core.InputException;
import org.finback.io.DeviceFile;
import org.finback.output.internal.results.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's snippets, and holds them and the examples against the JSON Schema with an independent validator. */
class DocumentsTest extends CommandFixture {
    /** A block of code, with the file's name if a line such as "`name`:" comes before it. */
    private static final Pattern BLOCK = Pattern.compile("(?ms)(?:^`([^`\\n]+)`:\\n\\n)?^```(\\w+)\\n(.*?)^```");

    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(run("schema").out(), InputFormat.JSON);

    private static final String VALID = """
            format: 1
            units: mm
            frequencies: [1000]
            components:
              slit: {type: duct, width: 1, length: 7, walls: {type: soft}}
              flare:
                type: assembly
                components: {inner: {type: taper, width_in: 1, width_out: 2, length: 5}}
                parts: {inner: inner}
                ports: {in: inner.in, out: inner.out}
            parts: {slit: slit, flare: flare}
            connect: [[slit.out, flare.in]]
            terminals: {inlet: {at: slit.in, drive: 1}, outlet: {at: flare.out}}
            probes: {inside: [3, 0]}
            """;

    private static List<MatchResult> blocks(String page) throws IOException {
        String text = Files.readString(CHECKOUT.resolve("docs").resolve(page)).replace("\r\n", "\n");
        List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    @ParameterizedTest
    @ValueSource(strings = {"device-files.md", "importing.md", "losses.md", "products.md"})
    void everyDeviceOfAPageIsSolved(String page) throws IOException {
        for (MatchResult block : blocks(page)) {
            if (block.group(2).equals("yaml")) {
                assertThat(SCHEMA.validate(block.group(3), InputFormat.YAML))
                        .as(block.group(3))
                        .isEmpty();
            }
            if (block.group(1) != null) {
                write(block.group(1), block.group(3));
            } else {
                Run run = solve(block.group(3), "--frequencies", "2000", "--tolerance", "1e-3", "--no-report");
                assertThat(run.status()).as(run.err()).isZero();
            }
        }
    }

    @Test
    void everyCommandOfItsPageRuns() throws IOException {
        for (MatchResult block : blocks("command.md")) {
            for (String line : block.group(3).lines().toList()) {
                List<String> words =
                        new ArrayList<>(List.of(line.replace("./finback ", "").split(" ")));
                if (List.of("solve", "check").contains(words.get(0)) && !words.contains("--out")) {
                    words.addAll(List.of("--out", "out"));
                }
                if (List.of("solve", "cache").contains(words.get(0)) && !words.contains("--no-cache")) {
                    words.addAll(List.of("--cache", "maps"));
                }
                for (int index = 1; index < words.size(); index++) {
                    if (words.get(index).endsWith(".yaml")
                            || List.of("--out", "--cache").contains(words.get(index - 1))) {
                        words.set(index, folder.resolve(words.get(index)).toString());
                    }
                }
                Run run = run(words.toArray());
                assertThat(run.status()).as(line + ": " + run.err()).isZero();
            }
        }
    }

    @Test
    void everyExampleIsValid() throws IOException {
        try (var files = Files.walk(CHECKOUT.resolve("examples/devices"))) {
            List<Path> examples = files.filter(file -> file.toString().endsWith(".yaml")
                            && !file.toString().contains("reference")
                            && !file.endsWith("components.yaml"))
                    .toList();
            assertThat(examples).isNotEmpty().allSatisfy(file -> {
                assertThat(SCHEMA.validate(Files.readString(file), InputFormat.YAML))
                        .isEmpty();
                Run run = run("check", file, "--out", folder);
                assertThat(run.status()).as(run.err()).isZero();
            });
        }
    }

    /** Each row is a text of the valid device, the fault in its place, the reader's words, and the schema's place and rule. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            units: mm    | unit: mm                 | 'unit' is an unknown key     | ""                         | additionalProperties
            ", length: 7"| ""                       | needs the key 'length'       | /components/slit           | required
            length: 7    | length: 7, angle: 1      | 'angle' is an unknown key    | /components/slit           | additionalProperties
            type: taper  | type: tapre              | 'tapre' is an unknown value  | /components/flare/components/inner/type | enum
            type: soft   | type: soft, velocity: 1  | 'velocity' is an unknown key | /components/slit/walls     | additionalProperties
            [3, 0]       | [3, 0, 1]                | 'inside' holds a list of 3   | /probes/inside             | maxItems
            """)
    void theSchemaRefusesWhatTheReaderDoes(String sound, String faulty, String cause, String place, String rule) {
        assertThat(VALID).containsOnlyOnce(sound);
        assertThat(SCHEMA.validate(VALID, InputFormat.YAML)).isEmpty();
        assertThatNoException().isThrownBy(() -> DeviceFile.read(write("valid.yaml", VALID)));

        String text = VALID.replace(sound, faulty);
        assertThatThrownBy(() -> DeviceFile.read(write("faulty.yaml", text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(SCHEMA.validate(text, InputFormat.YAML))
                .extracting(error -> error.getInstanceLocation().toString(), error -> error.getKeyword())
                .contains(tuple(place, rule));
    }
}
