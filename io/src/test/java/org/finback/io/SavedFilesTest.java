package org.finback.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Locale;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One device, as editors and people write it. */
class SavedFilesTest extends Scratch {
    private static final String CLEAN = """
            format: 1
            units: µm
            components:
              düse:
                type: taper
                width_in: 1000
                width_out: 3000
                length: 1e4
                walls: rigid
            parts: {a: düse}
            terminals: {inlet: a.in, outlet: a.out}
            probes:
              près du mur: [5000, -500]
            """;
    private static final String MARK = Character.toString(0xfeff);

    private static void assertClean(DeviceFile file) {
        assertThat(area(file, 0)).isCloseTo(20, within(1e-10));
        assertThat(walls(file, 0)).containsOnly(Wall.rigid());
        assertThat(file.device().probes()).containsExactly(entry("près du mur", new Point(0.005, -0.0005)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) {
        for (String text : new String[] {CLEAN, MARK + CLEAN}) {
            DeviceFile file = DeviceFile.read(write("device.yaml", text.getBytes(Charset.forName(charset))));
            assertClean(file);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @Test
    void aCodePageIsReadWithAWarning() {
        DeviceFile file = DeviceFile.read(write("device.yaml", CLEAN.getBytes(Charset.forName("windows-1252"))));
        assertClean(file);
        assertThat(file.warnings()).singleElement().asString().contains("device.yaml:2", "Windows-1252");
    }

    static Stream<String> spellings() {
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("  ", "\t"),
                CLEAN.replace("    ", "\t"),
                CLEAN.replace(": ", ":\t").replace("\n", "\t\n"),
                CLEAN.replace(": ", ":" + Character.toString(0xa0)),
                CLEAN.replace("width_in:", "'Width In ' :")
                        .replace("rigid", "' RIGID'")
                        .replace("units", "UNITS")
                        .replace("taper", "Taper"),
                CLEAN.replace("1000", "\"1000\"").replace("3000", "' 3000.0 '").replace("-500", "−500"),
                CLEAN.replace("a: düse", Normalizer.normalize("a: düse", Normalizer.Form.NFD)),
                "%YAML 1.2\n---\n# 🐋\n\n" + CLEAN + "...\n" + (char) 0x1a,
                """
                {"format":1,"units":"um",
                \t"components":{"d":{"type":"taper","width_in":1000,"width_out":3000,"length":1.0E+4,"walls":"rigid"}},
                \t"parts":{"a":"d"},"terminals":{"inlet":{"at":"a.in"},"outlet":{"at":"a.out"}},
                \t"probes":{"près du mur":[5000,-500]}}""");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void otherSpellingsGiveTheSameDevice(String text) {
        assertClean(DeviceFile.read(write("device.yaml", text.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocalePlaysNoPart(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertClean(read(CLEAN.replace("rigid", "RIGID")
                    .replace("width_in", "WIDTH_IN")
                    .replace("1e4", "10000.0*SIN(PI/2)")));
            assertRefused(CLEAN.replace("1e4", "-1234.5"), "device.yaml:8", "-1234.5");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void whatIsAmbiguousIsNamed() {
        assertRefused(CLEAN.replace("1000", "1,000"), ":6", "comma");
        assertRefused(CLEAN.replace("-500", "-0,5"), ":13", "decimals take a point");
        assertRefused(CLEAN.replace("1000", "1 mm"), ":6", "Leave the unit out");
        assertRefused(CLEAN.replace("walls: rigid", "Length: 5"), ":9", "duplicate", "line 8");
        assertRefused(CLEAN + "  près du mur: [1, 0]", ":14", "duplicate", "line 13");
        assertRefused(CLEAN + "---\n" + CLEAN, ":15", "second YAML document");
        assertRefused("a:\n   b: 1\n\tc: 2\n", ":3", "tabs leave the indentation unclear");
    }
}
