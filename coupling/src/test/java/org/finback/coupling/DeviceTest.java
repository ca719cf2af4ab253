package org.finback.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.finback.core.Units.degrees;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.region.Edge;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.PartFinder;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Taper;
import org.junit.jupiter.api.Test;

class DeviceTest {
    private static final Duct DUCT = Duct.of(1, 4);

    static Point at(double x, double y) {
        return new Point(x, y);
    }

    static void assertRefused(Device.Builder builder, String place, String... words) {
        InputException error = catchThrowableOfType(InputException.class, builder::build);
        assertThat(error).hasMessageContainingAll(words);
        assertThat(error.place()).isEqualTo(place);
    }

    static Curve placed(Layout layout, Layout.Port port) {
        Layout.Part part = layout.parts().get(port.part());
        Edge edge = part.outline().edge(part.outline().port(port.name()));
        assertThat(edge.isPort()).isTrue();
        return edge.moved(part.placement(), part.placement().mirrored()).curve();
    }

    static void assertJointsMeet(Layout layout) {
        for (Layout.Joint joint : layout.joints()) {
            Curve first = placed(layout, joint.first());
            Curve second = placed(layout, joint.second());
            assertThat(first.start().distance(second.end()) + first.end().distance(second.start()))
                    .isLessThan(1e-11);
        }
    }

    /** Parts p0, p1 and so on, each joined to the next. */
    private static Device.Builder row(Component... components) {
        Device.Builder builder = Device.builder();
        for (int index = 0; index < components.length; index++) {
            builder.part("p" + index, components[index]);
            if (index > 0) {
                builder.connect("p" + (index - 1) + ".out", "p" + index + ".in");
            }
        }
        return builder;
    }

    static Device.Builder chain(Component... components) {
        return row(components).terminal("inlet", "p0.in", 1).terminal("outlet", "p" + (components.length - 1) + ".out");
    }

    private static Point outlet(Device device) {
        return placed(device.layout(), device.layout().terminals().get(1).port())
                .point(0.5);
    }

    private static Outline box(double length, double half) {
        return Outline.outside(List.of(Loop.from(at(0, -0.5))
                .port("in", at(0, 0.5))
                .line(at(0, half))
                .line(at(-length, half))
                .line(at(-length, -half))
                .line(at(0, -half))
                .close()));
    }

    @Test
    void jointsPlaceEachPartAfterTheFirst() {
        Device device = chain(DUCT, Bend.of(1, 2, degrees(90)), Taper.of(1, 0.3, 3))
                .probe("joint", at(4, 0.2))
                .probe("wall", at(1, 0.5))
                .probe("far", at(6, 4.9))
                .build();
        assertThat(outlet(device).distance(at(6, 5))).isLessThan(1e-14);
        assertJointsMeet(device.layout());
        assertThat(device.layout().probes()).extracting(Layout.Probe::part).containsExactly(0, 0, 2);
        assertThat(device.terminals()).containsExactly("inlet", "outlet");
    }

    @Test
    void aMirroredAssemblyTurnsTheOtherWay() {
        Assembly elbow = Assembly.builder()
                .part("turn", Bend.of(1, 2, degrees(90)))
                .part("tail", DUCT)
                .connect("turn.out", "tail.in")
                .port("in", "turn.in")
                .port("out", "tail.out")
                .build();
        Device device = Device.builder()
                .part("lead", DUCT)
                .mirroredPart("elbows", Assembly.repeat(elbow, 2))
                .connect("lead.out", "elbows.in")
                .terminal("inlet", "lead.in")
                .terminal("outlet", "elbows.out")
                .build();
        assertThat(outlet(device).distance(at(0, -8))).isLessThan(1e-14);
        assertThat(device.layout().parts())
                .extracting(Layout.Part::name)
                .containsExactly("lead", "elbows/1/turn", "elbows/1/tail", "elbows/2/turn", "elbows/2/tail");
        assertJointsMeet(device.layout());
    }

    @Test
    void aLoopOfJointsClosesOrSaysByHowMuchItMisses() {
        Bend half = Bend.of(1, 2, Math.PI);
        assertJointsMeet(
                row(DUCT, half, DUCT, half).connect("p3.out", "p0.in").build().layout());
        assertRefused(
                row(DUCT, half, Duct.of(1, 4.25), half).connect("p3.out", "p0.in"),
                "connect[3]",
                "by 250 mm and 0 degrees");
        assertRefused(row(half, Bend.of(1, 2, degrees(170))).connect("p1.out", "p0.in"), "connect[1]", "10 degrees");
    }

    @Test
    void wiringMistakesAreNamed() {
        assertRefused(chain(DUCT, Duct.of(1.00000001, 1)), "connect[0]", "1 m wide", "1.00000001 m");
        assertRefused(row(DUCT).terminal("inlet", "p0.in"), "parts.p0", "'p0.out' is left open");
        assertRefused(chain(DUCT).terminal("again", "p0.in"), "terminals.again", "used twice");
        assertRefused(row(DUCT).terminal("inlet", "p0.inn"), "terminals.inlet", "no port 'inn'", "'in'");
        assertRefused(row(DUCT).connect("p0.in", "q0.out"), "connect[0]", "no part 'q0'", "'p0'");
        assertRefused(row(DUCT).connect("p0", "p0.out"), "connect[0]", "part.port");
        assertRefused(
                chain(DUCT).part("lost", Outline.inside(List.of(Loop.circle(at(9, 9), 1)))),
                "parts.lost",
                "no chain of joints");
        assertRefused(Device.builder(), "parts", "no parts");
        assertThatThrownBy(() -> row(DUCT).part("p0", DUCT)).hasMessageContaining("given twice");
    }

    @Test
    void partsThatCrossOrCoincideOverlap() {
        assertRefused(
                chain(Duct.of(0.01, 9), Bend.of(0.01, 2, degrees(265)), Duct.of(0.01, 7)),
                "parts.p2",
                "'p0' and 'p2' overlap");
        Bend half = Bend.of(1, 2, Math.PI);
        assertRefused(chain(half, half, half), "parts.p2", "overlap");
    }

    @Test
    void turnsOfASpiralMayShareAWallButNotCrossIt() {
        // The third turn is concentric with the first, with a gap of twice the excess between them.
        DoubleFunction<Device.Builder> spiral = excess ->
                chain(Bend.of(1, 2, Math.PI), Bend.of(1, 2.5 + excess, Math.PI), Bend.of(1, 3 + 2 * excess, 3));
        for (double excess : new double[] {0, 1e-7, 1e-4}) {
            assertThat(spiral.apply(excess).build().layout().parts()).hasSize(3);
        }
        assertRefused(spiral.apply(-1e-6), "parts.p2", "overlap");
    }

    @Test
    void aBulgeThatJustEntersTheOpenAirIsFound() {
        DoubleFunction<Device.Builder> housed = half -> Device.builder()
                .part("air", box(20, half))
                .part("bend", Bend.of(1, 2, 3.3))
                .connect("air.in", "bend.in")
                .terminal("end", "bend.out");
        // The bend's outer wall reaches 2 + 2.5 from the duct's centre line.
        DoubleFunction<Device.Builder> deep = half -> Device.builder()
                .part("air", box(20, half))
                .part("lead", DUCT)
                .part("bend", Bend.of(1, 2, 3.3))
                .connect("air.in", "lead.in")
                .connect("lead.out", "bend.in")
                .terminal("end", "bend.out");
        assertThat(deep.apply(4.5).build().layout().parts()).hasSize(3);
        assertRefused(deep.apply(4.5 - 1e-6), "parts.bend", "overlap", "Enlarge the body");
        assertRefused(housed.apply(9), "parts.bend", "overlap");
        assertRefused(
                Device.builder().part("a", box(1, 1)).part("b", box(1, 1)).connect("a.in", "b.in"),
                "parts.b",
                "both open air");
    }

    @Test
    void probesAndSourcesMustLieInTheFluid() {
        assertRefused(chain(DUCT).probe("out", at(2, 0.75)), "probes.out", "in solid, 250 mm from part 'p0'");
        assertRefused(chain(DUCT).probe("out", at(2, Double.NaN)), "probes.out", "not finite");
        assertRefused(
                chain(DUCT).pointSource(at(1, 0), Complex.ONE).pointSource(at(2, 3), Complex.ONE),
                "sources[1]",
                "in solid");
        assertRefused(chain(DUCT, DUCT).pointSource(at(4, 0), Complex.ONE), "sources[0]", "on a port");
        assertRefused(chain(DUCT).pointSource(at(1, 0.5), Complex.ONE), "sources[0]", "on a wall");
        assertRefused(chain(DUCT).planeWave(0, Complex.ONE), "sources[0]", "needs open air");
        assertRefused(
                row(DUCT).terminal("a", "p0.in", Double.NaN).terminal("b", "p0.out"), "terminals.a", "not finite");
    }

    @Test
    void tenThousandEqualPartsShareOneRegionAndCloseARing() {
        int count = 10_000;
        Component[] bends = Stream.generate(() -> Bend.of(0.001, 2, 2 * Math.PI / count))
                .limit(count)
                .toArray(Component[]::new);
        Layout layout = row(bends).connect("p9999.out", "p0.in").build().layout();
        assertThat(layout.parts().stream().map(Layout.Part::outline).distinct()).hasSize(1);
        var finder = new PartFinder(layout);
        assertThat(finder.partAt(at(0, 2).plus(Point.direction(2 * Math.PI * (1234.5 / count - 0.25))
                        .times(2))))
                .isEqualTo(1234);
        assertThat(finder.partAt(at(0, 2))).isEqualTo(-1);
    }

    @Test
    void aLatticeOfJunctionsCloses() {
        Outline cell = Outline.inside(List.of(Loop.from(at(0, 0))
                .port("south", at(0.1, 0))
                .port("east", at(0.1, 0.1))
                .port("north", at(0, 0.1))
                .port("west", at(0, 0))
                .close()));
        Device.Builder builder = Device.builder();
        for (int row = 0; row < 30; row++) {
            for (int column = 0; column < 30; column++) {
                String name = row + "," + column;
                builder.part(name, cell);
                if (column < 29) {
                    builder.connect(name + ".east", row + "," + (column + 1) + ".west");
                    builder.connect(column + "," + row + ".north", (column + 1) + "," + row + ".south");
                }
            }
            builder.terminal("w" + row, row + ",0.west").terminal("e" + row, row + ",29.east");
            builder.terminal("s" + row, "0," + row + ".south").terminal("n" + row, "29," + row + ".north");
        }
        Layout layout = builder.probe("last", at(2.95, 2.95)).build().layout();
        assertJointsMeet(layout);
        assertThat(layout.probes().get(0).part()).isEqualTo(899);
    }
}
