package org.finback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.research.ExactField;

/** The truth is the field of a source outside the fluid, from which every wall takes its data. */
class ManufacturedSolutionTest {
    private static final double RADIUS = 0.02;

    @Property(tries = 24, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomPolygonsWithAnyWallsMeetTheTolerance(
            @ForAll long seed, @ForAll("drawn") Geometry geometry, @ForAll boolean outside) {
        var random = new SplittableRandom(seed);
        boolean round = geometry == Geometry.AXISYMMETRIC;
        var exact = ExactField.of(
                geometry,
                List.of(outside ? new Point(0.1 * RADIUS, 0) : new Point(-1.3 * RADIUS, round ? 0 : 0.4 * RADIUS)));
        int count = 6 + random.nextInt(3);
        List<Point> corners = new ArrayList<>();
        for (int corner = 0; corner < count; corner++) {
            boolean onAxis = round && (corner == 0 || corner == count - 1);
            double angle = (corner + (onAxis ? 0 : random.nextDouble(-0.2, 0.2)))
                    * (round ? Math.PI / (count - 1) : 2 * Math.PI / count);
            Point point = Point.direction(angle).times(RADIUS * random.nextDouble(0.45, 1));
            corners.add(onAxis ? new Point(point.x(), 0) : point);
        }
        Loop.Path path = Loop.from(corners.get(0));
        for (int corner = 1; corner < count + (round ? 0 : 1); corner++) {
            path.line(corners.get(corner % count)).wall(exact.on(wall(random)));
        }
        List<Loop> loops = List.of(path.close());
        Point edge = corners.get(2).plus(corners.get(3)).times(0.5);
        double step = outside ? 1 : -1;
        Device device = Device.builder()
                .geometry(geometry)
                .part("fluid", outside ? Outline.outside(loops) : Outline.inside(loops))
                .probe("clear", edge.times(1 + 0.7 * step))
                .probe("grazing", edge.times(1 + 1e-6 * step))
                .probe("on a wall", corners.get(1).plus(corners.get(2)).times(0.5))
                .probe("by a corner", corners.get(3).times(1 + 1e-3 * step))
                .build();
        double frequency = random.nextDouble(500, 30_000);
        double k = device.medium().wavenumber(frequency);
        List<Complex> truth = device.probes().values().stream()
                .map(point -> exact.pressure(point, k))
                .toList();
        assertThat(Checks.error(Checks.probes(Checks.sweep(device, 1e-6, frequency), 0), truth))
                .isLessThan(1e-6);
    }

    private static Wall wall(SplittableRandom random) {
        return switch (random.nextInt(6)) {
            case 0 -> Wall.soft();
            case 1 -> Wall.rigid();
            case 2 -> Wall.impedance(Spectrum.constant(new Complex(900, -300)));
            case 3 -> Wall.generalized(new Complex(2e-4, -1e-4), new Complex(5, 20), Complex.ZERO);
            default -> Wall.lossy();
        };
    }

    /** Velocities are derivatives, and are promised a digit or two fewer. */
    @Property(tries = 4, seed = "2", shrinking = ShrinkingMode.OFF)
    void velocityHoldsInTheFluidOnAJointAndOnAWall(@ForAll("drawn") Geometry geometry, @ForAll boolean lossy) {
        var exact = ExactField.of(geometry, List.of(new Point(-0.006, 0)));
        Wall wall = exact.on(lossy ? Wall.lossy() : Wall.rigid());
        Loop left = Loop.from(new Point(0, 0.002))
                .line(new Point(0.01, 0.002))
                .port("cut", new Point(0.01, 0.008))
                .line(new Point(0, 0.008))
                .close();
        Loop right = Loop.from(new Point(0.01, 0.002))
                .arc(new Point(0.016, 0.005), new Point(0.01, 0.008))
                .port("cut", new Point(0.01, 0.002))
                .close();
        var builder = Device.builder()
                .geometry(geometry)
                .part("left", Outline.inside(List.of(left)).withWalls(wall))
                .part("right", Outline.inside(List.of(right)).withWalls(wall))
                .connect("left.cut", "right.cut");
        List<Point> points = List.of(
                new Point(0.004, 0.005),
                new Point(0.01, 0.004),
                new Point(0.005, 0.008),
                new Point(0.003, 0.002 + 1e-7),
                new Point(0.013, 0.006));
        points.forEach(point -> builder.probe(point.toString(), point));
        Solution solution = Checks.sweep(builder.build(), 1e-8, 9000).solution(0);
        double k = builder.build().medium().wavenumber(9000);
        var factor = new Complex(
                0, 1 / (2 * Math.PI * 9000 * builder.build().medium().density()));
        for (Point point : points) {
            Velocity velocity = solution.velocity(point);
            List<Complex> truth = List.of(
                    exact.derivative(point, new Point(1, 0), k).multiply(factor),
                    exact.derivative(point, new Point(0, 1), k).multiply(factor));
            assertThat(Checks.error(List.of(velocity.x(), velocity.y()), truth))
                    .as("at %s", point)
                    .isLessThan(1e-6);
            assertThat(Checks.error(solution.pressure(point), exact.pressure(point, k)))
                    .isLessThan(1e-8);
        }
    }

    @Provide
    Arbitrary<Geometry> drawn() {
        return Arbitraries.of(Geometry.PLANAR, Geometry.AXISYMMETRIC);
    }
}
