package org.finback.io;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.finback.core.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every area is that of elementary geometry. */
class DrawingsTest extends Scratch {
    private static final String PORTS = "terminals: {in: p.in, out: p.out}\n";

    private static String device(String keys) {
        return "units: mm\ncomponents:\n  c: {type: outline, " + keys + "}\nparts: {p: c}\n";
    }

    /** Groups are written on one line here, with spaces for line breaks. */
    private void dxf(int unit, String entities) {
        write(
                "d.dxf",
                ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + unit + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities
                                + " 0 ENDSEC 0 EOF")
                        .replaceAll(" +", "\n"));
    }

    private static String line(String layer, double x1, double y1, double x2, double y2) {
        return " 0 LINE 8 " + layer + " 10 " + x1 + " 20 " + y1 + " 11 " + x2 + " 21 " + y2;
    }

    private void svg(String shapes) {
        write(
                "d.svg",
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:inkscape='urn:inkscape' width='10cm' height='5cm' viewBox='0 0 100 50'>\n"
                        + shapes + "\n</svg>");
    }

    /**
     * ezdxf 0.18 wrote this file: a box of 40 by 20 with two corners rounded, one by a bulge and one by an arc seen from
     * below; ports drawn over its walls; an ellipse, a rational spline and a scaled block as islands; and text, a
     * frozen layer and paper space to be ignored.
     */
    @Test
    void readsWhatACadLibraryWrites() throws IOException {
        try (InputStream stream = getClass().getResourceAsStream("chamber.dxf")) {
            write("d.dxf", stream.readAllBytes());
        }
        DeviceFile file = read(device("file: d.dxf, layers: {KOLBEN-RÜCKWAND: soft}") + PORTS);
        assertThat(area(file, 0)).isCloseTo(800 - 50 * (1 - PI / 4) - PI * (4.5 + 4 + 1), within(1e-9));
        assertThat(portWidth(file, 0, "in")).isCloseTo(4, within(1e-12));
        assertThat(portWidth(file, 0, "out")).isCloseTo(10, within(1e-12));
        assertThat(walls(file, 0)).contains(Wall.rigid(), Wall.lossy()).containsOnlyOnce(Wall.soft());
        assertThat(file.warnings()).isEmpty();
        assertRefused(
                device("file: d.dxf, layers: {Kolben-Rückwand: ignore}") + PORTS + "probes: {pin: [30, 12.9]}",
                "device.yaml:6",
                "solid");
        assertRefused(device("file: d.dxf, layers: {rigd: soft}"), "device.yaml:3", "'RIGID'");
    }

    @Test
    void piecesComeInAnyOrderAndDirectionWithGapsOfRoundingSize() {
        var random = new Random(6);
        for (int trial = 0; trial < 20; trial++) {
            List<String> lines = new ArrayList<>();
            for (int side = 0; side < 7; side++) {
                double from = 2 * PI * side / 7 + 1e-6 * random.nextDouble();
                double to = 2 * PI * (side + (random.nextBoolean() ? 1 : 8)) / 7;
                lines.add(
                        random.nextBoolean()
                                ? line("0", Math.cos(from), Math.sin(from), Math.cos(to), Math.sin(to))
                                : line("0", Math.cos(to), Math.sin(to), Math.cos(from), Math.sin(from)));
            }
            lines.add(lines.get(3));
            lines.add(line("0", 0.3, 0.3, 0.3, 0.3));
            Collections.shuffle(lines, random);
            dxf(1, String.join("", lines));
            assertThat(area(read(device("file: d.dxf")), 0) / (25.4 * 25.4))
                    .isCloseTo(3.5 * Math.sin(2 * PI / 7), within(1e-5));
        }
    }

    @Test
    void aRealGapOrABranchIsNamedWithItsPosition() {
        String open = line("0", 0, 0, 10, 0) + line("0", 10, 0, 10, 5) + line("0", 10, 5.25, 0, 0);
        dxf(4, open);
        assertRefused(device("file: d.dxf"), "d.dxf:28", "gap of 0.25", "(10, 5)", "(10, 5.25)");
        assertThat(area(read(device("file: d.dxf, gap: 0.3")), 0)).isCloseTo(25, within(1e-10));
        dxf(4, open.replace("5.25", "5") + line("centre", 0, 0, 3, 9));
        assertRefused(device("file: d.dxf"), "d.dxf:16", "3 pieces meet at (0, 0)");
        assertThat(area(read(device("file: d.dxf, layers: {centre: ignore}")), 0))
                .isCloseTo(25, within(1e-10));
    }

    @Test
    void aSlitThinnerThanTheWidestGapSurvives() {
        dxf(
                4,
                line("0", 0, 0, 1000, 0)
                        + line("port_out", 1000, 0, 1000, 0.05)
                        + line("rigid", 1000, 0.05, 0, 0.05)
                        + line("port_in", 0, 0.05, 0, 0));
        assertThat(area(read(device("file: d.dxf") + PORTS), 0)).isCloseTo(50, within(1e-9));
    }

    @Test
    void aDrawingWithNoUnitTakesTheFilesAndSaysSo() {
        dxf(0, "0 POLYLINE 70 1 0 VERTEX 10 -1 20 0 42 1 0 VERTEX 10 1 20 0 0 SEQEND");
        DeviceFile file = read(device("file: d.dxf, origin: [5, 0]") + "probes: {below: [-5, -0.9]}");
        assertThat(area(file, 0)).isCloseTo(PI / 2, within(1e-12));
        assertThat(file.warnings()).singleElement().asString().contains("no unit");
        assertThat(area(read(device("file: d.dxf, units: cm")), 0)).isCloseTo(50 * PI, within(1e-10));
    }

    @Test
    void splinesFollowTheirKnotsOrTheirFitPoints() {
        // y = x(4 − x) as a quadratic with one inner knot.
        dxf(
                4,
                line("0", 0, 0, 4, 0)
                        + " 0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 4 40 4 40 4 10 0 20 0 10 0.5 20 2 10 2.5 20 6 10 4 20 0");
        assertThat(area(read(device("file: d.dxf")), 0)).isCloseTo(32.0 / 3, within(1e-11));
        // With equal chords x is linear, and the natural spline is y = (3x − x³)/2 up to the middle.
        dxf(4, line("0", 0, 0, 2, 0) + " 0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0");
        assertThat(area(read(device("file: d.dxf")), 0)).isCloseTo(1.25, within(1e-11));
        var circle = new StringBuilder("0 SPLINE 70 1 71 3");
        for (int index = 0; index < 64; index++) {
            circle.append(" 11 " + Math.cos(index * PI / 32) + " 21 " + Math.sin(index * PI / 32));
        }
        dxf(4, circle.toString());
        assertThat(area(read(device("file: d.dxf")), 0)).isCloseTo(PI, within(2e-6));
    }

    @Test
    void whatCannotBeAnOutlineIsRefusedAtItsLine() {
        dxf(4, "0 CIRCLE 8 port_a 10 0 20 0 40 1");
        assertRefused(device("file: d.dxf"), "d.dxf:16", "port 'a' is curved");
        dxf(4, "0 CIRCLE 10 0 20 0 40 1 210 1 220 0 230 0");
        assertRefused(device("file: d.dxf"), "d.dxf:16", "outside the xy plane");
        dxf(4, "0 CIRCLE 10 0 20 0 40 1 0 CIRCLE 10 1 20 0 40 1");
        assertRefused(device("file: d.dxf"), "d.dxf:24", "crosses", "d.dxf:16");
        dxf(
                4,
                "0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 0 ENDSEC 0 SECTION 2 ENTITIES 0 INSERT 2 A 10 0 20 0");
        assertRefused(device("file: d.dxf"), "d.dxf:26", "contains itself");
        write("d.dxf", "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n0\n20\n0\n40\n1");
        assertRefused(device("file: d.dxf"), "d.dxf:12", "ends within");
        write("d.dxf", "AutoCAD Binary DXF\r\n");
        assertRefused(device("file: d.dxf"), "d.dxf:1", "ASCII");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <path d='m10 10h20v10H10z'/>                                       | 200 | 0
            <path d='M10,10 30,10 30,20l-20-.0.0-9.9999z'/>                     | 200 | 0
            <polygon points='0,0 4,0 0,3'/>                                    | 6   | 0
            <rect x='1' y='1' width='20' height='10' rx='2'/>                  | 184 | 4
            <circle cx='5' cy='5' r='2' transform='skewX(20) scale(3,1)'/>     | 0   | 12
            <g transform='rotate(30 5 5)'><ellipse rx='3' ry='2'/></g>         | 0   | 6
            <path d='M0 0a2 2 0 014 0z'/>                                      | 0   | 2
            <path d='M0 0A1 1 0 0 0 4 0z'/>                                    | 0   | 2
            <path d='M0 0h2A2 2 0 1 1 0-2z'/>                                  | 0   | 3
            <path d='M0 0h2A2 2 0 0 0 0-2z'/>                                  | 0   | 1
            <path d='M0 0v4A4 2 90 0 0 2 0z'/>                                 | 0   | 2
            <path d='M0 0Q3 6 6 0T12 0V-9H0z'/>                                | 108 | 0
            <path d='M0 0c0 4 5 4 5 0s5-4 5 0H12V-9H0z'/>                      | 108 | 0
            <path d='M0 0C0 4 5 4 5 0z'/>                                      | 12  | 0
            <path d='M0 0C0 0 4 0 4 0V3z'/>                                    | 6   | 0
            <path d='M0 0h9v9h-9zm2 2h1v1h-1z'/><defs><circle r='50'/></defs>  | 80  | 0
            <circle r='1'/><g style='display: none'><circle r='1.5'/></g>      | 0   | 1
            """)
    void readsEveryShapeAndCommandOfSvg(String shapes, double rational, double timesPi) {
        svg(shapes);
        assertThat(area(read(device("file: d.svg")), 0))
                .isCloseTo(rational + timesPi * PI, within(shapes.contains("9.9999") ? 2e-3 : 1e-10));
    }

    @Test
    void aHandleOfNoLengthIsDrawnOut() {
        // ∫ y dx with x = 15t² − 10t³ and y = 12t²(1 − t).
        svg("<path d='M0 0C0 0 5 4 5 0z'/>");
        assertThat(area(read(device("file: d.svg")), 0)).isCloseTo(6, within(0.01));
    }

    @Test
    void svgHasYUpwardsFromTheFootOfThePageAndNamesByLabelsOrIds() {
        svg("""
                <g inkscape:label='Rigid' transform='translate(10 40)'><rect width='20' height='4'/>
                <line id='port-in' y1='1' y2='2'/></g>
                <g inkscape:label='exit'><path d='M30 40v4'/></g>""");
        DeviceFile file =
                read(device("file: d.svg, layers: {exit: {port: out}}") + PORTS + "probes: {corner: [29.9, 6.1]}");
        assertThat(portWidth(file, 0, "in")).isCloseTo(1, within(1e-12));
        assertThat(portWidth(file, 0, "out")).isCloseTo(4, within(1e-12));
        assertThat(walls(file, 0)).containsOnly(Wall.rigid());
    }

    @Test
    void svgReadsNoOtherFile() {
        String island = write("island.xml", "<circle r='1'/>").toUri().toString();
        String broken = write("broken.dtd", "<!not a DTD").toUri().toString();
        write(
                "d.svg",
                "<!DOCTYPE svg SYSTEM '" + broken + "' [<!ENTITY r '2'><!ENTITY other SYSTEM '" + island
                        + "'>]><svg><circle r='&r;'/>&other;</svg>");
        assertThat(area(read(device("file: d.svg")), 0)).isCloseTo(4 * PI, within(1e-11));
    }

    @Test
    void brokenOrSwollenSvgIsRefused() {
        var entities = new StringBuilder("<!ENTITY e0 'x'>");
        for (int level = 1; level < 10; level++) {
            entities.append("<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>");
        }
        write("d.svg", "<!DOCTYPE svg [" + entities + "]><svg id='&e9;'/>");
        assertRefused(device("file: d.svg"), "d.svg:1", "limit");
        svg("<g>".repeat(100));
        assertRefused(device("file: d.svg"), "d.svg:2", "limit");
        svg("<path d='M0 0L1'/>");
        assertRefused(device("file: d.svg"), "d.svg:2", "ends too early");
        svg("<use href='other.svg#a'/>");
        assertRefused(device("file: d.svg"), "d.svg:2", "clone");
    }

    @Test
    void namesAreDecodedAsIllustratorAndCorelDrawWriteThem() {
        svg("""
<!-- Creator: CorelDRAW --><rect width='20' height='10'/>
<path id='port_x5F_in_00000123_' d='M0 0v10'/><path id='port_x0020_out' d='M20 0v10'/>
<circle id='pin' cx='5' cy='5' r='1'/><circle id='pin_0' cx='9' cy='5' r='1'/>""");
        assertThat(area(read(device("file: d.svg, layers: {pin: ignore}") + PORTS), 0))
                .isCloseTo(200, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
<rect width='100' height='50' fill='none'/> | neither fill nor stroke
<circle cx='200' r='3'/>                    | off the page
<use href='#lost'/>                         | is missing
<style>@import url(more.css);</style>       | passed over
""")
    void whatABrowserDoesNotShowIsLeftOutAndNamed(String shape, String words) {
        svg("<rect x='5' y='5' width='4' height='3'/>" + shape);
        DeviceFile file = read(device("file: d.svg"));
        assertThat(area(file, 0)).isCloseTo(12, within(1e-10));
        assertThat(file.warnings()).singleElement().asString().contains(words);
    }

    @Test
    void aCloneOfItselfIsRefused() {
        svg("<g id='a'><use href='#a'/><use href='#a'/></g>");
        assertRefused(device("file: d.svg"), "d.svg:2", "contain themselves");
    }

    @Test
    void aCentreLineThatClosesTheOutlineIsPartOfIt() {
        dxf(
                4,
                line("0", 0, 0, 10, 0) + " 6 CENTER2" + line("0", 10, 0, 10, 6) + line("0", 10, 6, 0, 0)
                        + " 0 CIRCLE 6 PHANTOM 10 8 20 2 40 1");
        assertThat(area(read(device("file: d.dxf")), 0)).isCloseTo(30, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 2e-6, 1e-7})
    void anArcOfTinySweepIsNoCircle(double half) {
        // Its chord is 2 long, and its segment has the area 2θ/3 to within θ³.
        double radius = 1 / Math.sin(half);
        dxf(
                4,
                line("0", -1, 0, 0, -1) + line("0", 0, -1, 1, 0) + " 0 ARC 10 0 20 " + -radius * Math.cos(half) + " 40 "
                        + radius + " 50 " + (90 - Math.toDegrees(half)) + " 51 " + (90 + Math.toDegrees(half))
                        + " 0 ARC 10 0 20 0 40 0.2 50 270 51 270.0001");
        assertThat(area(read(device("file: d.dxf")), 0)).isCloseTo(1 + 2 * half / 3, within(1e-7));
    }
}
