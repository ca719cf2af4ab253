package org.finback.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the examples of docs/components.md. With -Dfinback.draw it also writes their drawings. */
class ComponentsPageTest {
    private static final Path DOCS = Path.of("..", "docs");
    private static final Pattern EXAMPLE = Pattern.compile(
            "!\\[[^\\]]*]\\((\\S+\\.svg)\\)\\s+```yaml\\R(.*?)```\\s+Ports?: ([^.]*)\\.", Pattern.DOTALL);
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    @TempDir
    Path folder;

    /** A device of one component, in millimetres, which starts on line 4 and has a terminal at each port. */
    private Layout read(boolean round, String component, String... ports) throws IOException {
        String terminals = Arrays.stream(ports)
                .map(port -> port + ": {at: it." + port + "}")
                .collect(Collectors.joining(", "));
        Path file = Files.writeString(
                folder.resolve("one.yaml"),
                "format: 1\ncomponents:\n  it:\n" + component.indent(4) + "parts: {it: it}\nterminals: {" + terminals
                        + "}\nunits: mm\nfrequencies: [1000]\ngeometry: " + (round ? "axisymmetric" : "planar"));
        return DeviceFile.read(file).device().layout();
    }

    @Test
    void everyExampleHasThePortsAndTheDrawingShown() throws IOException {
        String page = Files.readString(DOCS.resolve("components.md"));
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        assertThat(examples).isNotEmpty().hasSize(page.split("\\.svg\\)").length - 1);
        for (MatchResult example : examples) {
            boolean round = example.start() > page.indexOf("\n## Round components");
            String drawing = ComponentDrawing.of(read(
                    round, example.group(2), example.group(3).replace("`", "").split(", ")));
            Path file = DOCS.resolve(example.group(1));
            if (System.getProperty("finback.draw") != null) {
                Files.writeString(file, drawing);
            }
            assertThat(numbers(Files.readString(file)))
                    .as(example.group(1))
                    .containsExactly(numbers(drawing), within(1.01));
        }
    }

    private static double[] numbers(String text) {
        Matcher matcher = NUMBER.matcher(text);
        return matcher.results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    @Test
    void aChannelsWidthIsInTheFilesUnits() throws IOException {
        Region region = read(
                        false, "{type: channel, spline: [[0, 0], [10, 0]], width: 1 + 2*t, walls: rigid}", "in", "out")
                .parts()
                .get(0)
                .outline();
        assertThat(Curves.area(region.edges().stream().map(Edge::curve).toList()))
                .isCloseTo(20e-6, within(1e-18));
        assertThat(region.edges())
                .filteredOn(Edge::isWall)
                .extracting(Edge::wall)
                .containsOnly(Wall.rigid());
    }

    @Test
    void aRoundPlugTakesItsSlotsRadiiAndItsVelocity() throws IOException {
        String plug = "{type: round_phase_plug, radius: 20, gap: 1, slots: [5, 15], slot_width: 1, length: 18,"
                + " throat_radius: 6, throat_length: 4, velocity: 0.25}";
        List<Edge> chamber = read(true, plug, "out").parts().get(0).outline().edges();
        assertThat(chamber.stream()
                        .filter(Edge::isPort)
                        .mapToDouble(edge -> edge.curve().point(0.5).y())
                        .toArray())
                .containsExactly(new double[] {0.005, 0.015}, within(1e-15));
        assertThat(chamber)
                .filteredOn(
                        edge -> edge.isWall() && !Wall.isZero(edge.requireWall().f()))
                .singleElement()
                .satisfies(
                        edge -> assertThat(edge.requireWall().drive().at(1000)).isEqualTo(new Complex(0.25)));
    }

    @Test
    void errorsPointAtTheKeyAtFault() {
        assertThatThrownBy(() -> read(false, "type: tee\nwidth: 1\nlength: 2\nside_width: 3"))
                .hasMessageContainingAll("one.yaml:7", "more than the length");
        assertThatThrownBy(() -> read(true, "type: horn\nprofile: tractrix\nlength: 5\nradius_in: 1\nradius_out: 10"))
                .hasMessageContainingAll("one.yaml:6", "at least 19.98");
        assertThatThrownBy(() -> read(true, "type: horn\nlength: 5\ntable: [[0, 1], [1, 2]]"))
                .hasMessageContainingAll("one.yaml:5", "no meaning beside 'table'");
        assertThatThrownBy(() -> read(false, "{type: tube, radius: 1, length: 2}", "in", "out"))
                .hasMessageContaining("axisymmetric");
    }
}
