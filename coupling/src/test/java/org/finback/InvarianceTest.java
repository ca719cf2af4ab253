package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** One device described in two ways is one problem, so two solves that share no mesh must agree within their tolerances. */
class InvarianceTest {
    /** A channel of four sections between a floor and a roof, each a polyline with corners of any angle. */
    private record Strip(Geometry geometry, List<Point> floor, List<Point> roof, List<Wall> walls, double frequency) {
        static Strip random(long seed, Geometry geometry) {
            var random = new SplittableRandom(seed);
            List<Point> floor = new ArrayList<>();
            List<Point> roof = new ArrayList<>();
            List<Wall> walls = new ArrayList<>();
            for (int station = 0; station < 5; station++) {
                double slant = station % 4 == 0 ? 0 : random.nextDouble(-1, 1);
                floor.add(new Point(5 * station, random.nextDouble(1, 3)).times(1e-3));
                roof.add(new Point(5 * station + slant, random.nextDouble(4, 9)).times(1e-3));
                for (int side = 0; side < 2; side++) {
                    int kind = random.nextInt(12);
                    walls.add(kind == 0 && station > 1 ? Wall.soft() : kind < 4 ? Wall.rigid() : Wall.lossy());
                }
            }
            return new Strip(geometry, floor, roof, walls, random.nextDouble(300, 20_000));
        }

        Outline between(int from, int to, UnaryOperator<Point> move, boolean reversed) {
            List<Point> points = new ArrayList<>(floor.subList(from, to + 1));
            List<Object> edges = new ArrayList<>();
            for (int station = from; station < to; station++) {
                edges.add(walls.get(2 * station));
            }
            edges.add("out");
            for (int station = to; station >= from; station--) {
                points.add(roof.get(station));
                edges.add(station > from ? walls.get(2 * station - 1) : "in");
            }
            points.add(points.get(0));
            if (reversed) {
                Collections.reverse(points);
                Collections.reverse(edges);
            }
            Loop.Path path = Loop.from(move.apply(points.get(0)));
            for (int edge = 0; edge < edges.size(); edge++) {
                Point end = move.apply(points.get(edge + 1));
                if (edges.get(edge) instanceof Wall wall) {
                    path.line(end).wall(wall);
                } else {
                    path.port((String) edges.get(edge), end);
                }
            }
            return Outline.inside(List.of(path.close()));
        }

        List<Complex> solve(Device.Builder builder, String last, UnaryOperator<Point> move, double frequencyScale) {
            builder.geometry(geometry).terminal("in", "a.in", 1).terminal("out", last + ".out");
            builder.probe("first", move.apply(new Point(0.002, 0.0035)));
            builder.probe(
                    "on the cut",
                    move.apply(floor.get(2).times(0.3).plus(roof.get(2).times(0.7))));
            builder.probe("last", move.apply(new Point(0.018, 0.0035)));
            return Checks.probes(Checks.sweep(builder.build(), 1e-6, frequency * frequencyScale), 0);
        }

        List<Complex> whole(UnaryOperator<Point> move, boolean reversed) {
            return solve(Device.builder().part("a", between(0, 4, move, reversed)), "a", move, 1);
        }
    }

    @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
    void cuttingAPartChangesNothing(@ForAll long seed, @ForAll("drawn") Geometry geometry) {
        var strip = Strip.random(seed, geometry);
        UnaryOperator<Point> stay = point -> point;
        var cut = Device.builder()
                .part("a", strip.between(0, 2, stay, false))
                .part("b", strip.between(2, 3, stay, true))
                .part("c", strip.between(3, 4, stay, false))
                .connect("a.out", "b.in")
                .connect("b.out", "c.in");
        assertThat(Checks.error(strip.solve(cut, "c", stay, 1), strip.whole(stay, false)))
                .isLessThan(1e-6);
    }

    @Property(tries = 3, seed = "4", shrinking = ShrinkingMode.OFF)
    void turningMirroringReversingAndRescalingChangeNothing(@ForAll long seed) {
        var strip = Strip.random(seed, Geometry.PLANAR);
        List<Complex> drawn = strip.whole(point -> point, false);
        Point axis = Point.direction(seed % 6 + 0.4);
        assertThat(Checks.error(
                        strip.whole(point -> new Point(point.dot(axis) + 0.3, point.cross(axis) - 2), true), drawn))
                .isLessThan(1e-6);
        // A thousand times as large, with layers to match, at a thousandth of the frequency.
        Medium air = Medium.air();
        Medium large = Medium.withFixedLayers(
                air.soundSpeed(),
                air.density(),
                air.gamma(),
                1000 * air.viscousLayer(strip.frequency),
                1000 * air.thermalLayer(strip.frequency));
        UnaryOperator<Point> grow = point -> point.times(1000);
        assertThat(Checks.error(
                        strip.solve(
                                Device.builder().medium(large).part("a", strip.between(0, 4, grow, false)),
                                "a",
                                grow,
                                1e-3),
                        drawn))
                .isLessThan(1e-6);
    }

    /** Two ducts that share a wall of no thickness leave one chamber, so the wall passes between parts that share no port. */
    @Property(tries = 1, seed = "5")
    void portsMayTouchAtAVertex() {
        var first = Device.builder()
                .part("a", box(0, 10, 0, 6, 2))
                .part("low", box(10, 20, 0, 2, -1))
                .part("high", box(10, 20, 2, 6, -1))
                .connect("a.low", "low.in")
                .connect("a.out", "high.in");
        // The same, with the chamber cut along the wall's line, so that three parts' ports meet at its tip.
        Outline lower = Outline.inside(List.of(Loop.from(mm(5, 0))
                .line(mm(20, 0))
                .port("out", mm(20, 2))
                .line(mm(10, 2))
                .port("seam", mm(5, 2))
                .port("in", mm(5, 0))
                .close()));
        Outline upper = Outline.inside(List.of(Loop.from(mm(5, 2))
                .port("seam", mm(10, 2))
                .line(mm(20, 2))
                .port("out", mm(20, 6))
                .line(mm(5, 6))
                .port("in", mm(5, 2))
                .close()));
        var second = Device.builder()
                .part("a", box(0, 5, 0, 6, 2))
                .part("low", lower)
                .part("high", upper)
                .connect("a.low", "low.in")
                .connect("a.out", "high.in")
                .connect("low.seam", "high.seam");
        List<List<Complex>> results = new ArrayList<>();
        for (Device.Builder builder : List.of(first, second)) {
            builder.terminal("in", "a.in", 1).terminal("low", "low.out", 0.5).terminal("high", "high.out");
            builder.probe("chamber", mm(2, 3)).probe("low", mm(15, 1)).probe("high", mm(15, 4));
            results.add(Checks.probes(Checks.sweep(builder.build(), 1e-6, 7000), 0));
        }
        assertThat(Checks.error(results.get(0), results.get(1))).isLessThan(1e-6);
    }

    private static Point mm(double x, double y) {
        return new Point(x / 1000, y / 1000);
    }

    private static Outline box(double left, double right, double bottom, double top, double split) {
        Loop.Path path = Loop.from(mm(left, bottom)).line(mm(right, bottom));
        if (split > 0) {
            path.port("low", mm(right, split));
        }
        return Outline.inside(List.of(path.port("out", mm(right, top))
                .line(mm(left, top))
                .port("in", mm(left, bottom))
                .close()));
    }

    @Property(tries = 4, seed = "6", shrinking = ShrinkingMode.OFF)
    void theTwoFormulationsAgreeOnRandomChannels(@ForAll long seed, @ForAll boolean realAir) {
        var random = new SplittableRandom(seed);
        double width = random.nextDouble(0.002, 0.005);
        double sway = random.nextDouble(-0.003, 0.003);
        double swell = random.nextDouble(-0.2, 0.3);
        Outline channel = Channel.along(
                t -> new Point(0.03 * t, sway * Math.sin(5 * t)),
                0,
                1,
                t -> width * (1 + swell * (1 - Math.cos(Math.PI * t))));
        Device device = Device.builder()
                .medium(realAir ? Medium.air() : Medium.withFixedLayers(343, 1.2, 1.4, 2e-4, 2e-4))
                .part("channel", channel)
                .terminal("in", "channel.in", 1)
                .terminal("out", "channel.out")
                .probe("early", new Point(0.006, sway * Math.sin(1)))
                .probe("late", new Point(0.024, sway * Math.sin(4)))
                .build();
        var frequency = Frequencies.of(random.nextDouble(2000, 25_000));
        Settings settings = Settings.defaults().withTolerance(1e-8);
        Sweep second = Checks.sweep(device, settings.withFormulation(FormulationChoice.SECOND_KIND), frequency);
        Sweep direct = Checks.sweep(device, settings.withFormulation(FormulationChoice.DIRECT), frequency);
        assertThat(second.parts()).extracting(PartSummary::formulation).containsExactly("second-kind");
        assertThat(direct.parts()).extracting(PartSummary::formulation).containsExactly("direct");
        assertThat(Checks.error(Checks.probes(second, 0), Checks.probes(direct, 0)))
                .isLessThan(1e-8);
    }

    @Provide
    Arbitrary<Geometry> drawn() {
        return Arbitraries.of(Geometry.PLANAR, Geometry.AXISYMMETRIC);
    }
}
