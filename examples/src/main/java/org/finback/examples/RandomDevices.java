package org.finback.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.region.Locator;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Taper;

/** Seeded devices of millimetre size in air, with corners of any angle, every wall type, islands and open air. */
public final class RandomDevices {
    private static final double MM = 1e-3;

    private final SplittableRandom random;

    /** The families. */
    public enum Family {
        CHAIN,
        CHAMBER,
        OPEN_AIR,
        SMOOTH,
        THIN,
        ROUND_CHAIN,
        ROUND_OPEN_AIR
    }

    /** How near the boundary probes come. */
    public enum Probes {
        CLEAR,
        ANYWHERE
    }

    public RandomDevices(long seed) {
        random = new SplittableRandom(seed);
    }

    /** From 100 Hz to 25 kHz, mostly high. */
    public double frequency() {
        return 100 * Math.pow(250, Math.sqrt(random.nextDouble()));
    }

    /** Draws again until the parts do not overlap. */
    public Device device(Family family, Probes probes) {
        for (int attempt = 0; ; attempt++) {
            try {
                Device.Builder builder = builder(family);
                addProbes(builder, builder.build().layout(), probes);
                return builder.build();
            } catch (InputException impossible) {
                if (attempt == 200) {
                    throw impossible;
                }
            }
        }
    }

    private Device.Builder builder(Family family) {
        return switch (family) {
            case CHAIN -> chain();
            case CHAMBER -> chamber();
            case OPEN_AIR -> openAir();
            case SMOOTH -> smooth();
            case THIN -> thin();
            case ROUND_CHAIN -> roundChain();
            case ROUND_OPEN_AIR -> roundOpenAir();
        };
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private Wall hardWall() {
        return random.nextInt(3) == 0 ? Wall.rigid() : Wall.lossy();
    }

    private Wall anyWall() {
        return switch (random.nextInt(10)) {
            case 0 -> Wall.soft();
            case 1 -> Wall.impedance(Spectrum.constant(new Complex(between(200, 5000), random.nextDouble(-800, 800))));
            default -> hardWall();
        };
    }

    private Termination termination() {
        return random.nextBoolean() ? Termination.MODAL : Termination.PLANE;
    }

    private Device.Builder chain() {
        var builder = Device.builder();
        double width = between(0.5, 10) * MM;
        Wall wall = hardWall();
        int count = 1 + random.nextInt(4);
        for (int index = 0; index < count; index++) {
            wall = random.nextInt(4) == 0 ? anyWall() : wall;
            double next = width * between(0.4, 2.5);
            double length = width * between(0.2, 25);
            int kind = random.nextInt(4);
            Component component =
                    switch (kind) {
                        case 0 -> Duct.of(width, length).withWalls(wall);
                        case 1 ->
                            Bend.of(width, width * between(0.6, 8), random.nextDouble(-3, 3))
                                    .withWalls(wall);
                        case 2 -> Taper.of(width, next, Math.max(length, width)).withWalls(wall);
                        default -> step(width, next, length, wall);
                    };
            width = kind < 2 ? width : next;
            builder.part("p" + index, component);
            if (index > 0) {
                builder.connect("p" + (index - 1) + ".out", "p" + index + ".in");
            }
        }
        return builder.terminal("in", "p0.in", termination(), Complex.ONE)
                .terminal("out", "p" + (count - 1) + ".out", termination(), Complex.ZERO);
    }

    private Component step(double in, double out, double length, Wall wall) {
        double slant = random.nextBoolean() ? 0 : length * random.nextDouble(0.4);
        Loop loop = Loop.from(Point.ORIGIN)
                .line(new Point(length, 0))
                .port("out", new Point(length, out))
                .line(new Point(length / 2 + slant, out))
                .line(new Point(length / 2, in))
                .line(new Point(0, in))
                .port("in", Point.ORIGIN)
                .close();
        return Outline.inside(List.of(loop)).withWalls(wall);
    }

    /** A star-shaped polygon with some arcs, and ports in the middle of its first sides. */
    private Loop polygon(Point centre, double radius, List<Double> portWidths, int ports) {
        int corners = 3 + random.nextInt(5);
        List<Point> points = new ArrayList<>();
        for (int corner = 0; corner < corners; corner++) {
            double angle = 2 * Math.PI * (corner + random.nextDouble(0.6)) / corners;
            points.add(centre.plus(Point.direction(angle).times(radius * between(0.35, 1))));
        }
        Loop.Path path = Loop.from(points.get(0));
        Wall wall = hardWall();
        for (int side = 0; side < corners; side++) {
            wall = random.nextInt(3) == 0 ? anyWall() : wall;
            Point from = points.get(side);
            Point to = points.get((side + 1) % corners);
            Point along = to.minus(from);
            if (side < ports) {
                double start = random.nextDouble(0.1, 0.45);
                double share = between(0.08, 0.45);
                portWidths.add(share * along.norm());
                path.line(from.plus(along.times(start)))
                        .wall(wall)
                        .port("p" + side, from.plus(along.times(start + share)));
            }
            if (side >= ports && random.nextInt(4) == 0) {
                path.arc(from.plus(along.times(0.5)).plus(along.right().times(random.nextDouble(-0.2, 0.3))), to)
                        .wall(wall);
            } else {
                path.line(to).wall(wall);
            }
        }
        return path.close();
    }

    private Device.Builder chamber() {
        double radius = between(4, 30) * MM;
        List<Double> widths = new ArrayList<>();
        List<Loop> loops = new ArrayList<>(List.of(polygon(Point.ORIGIN, radius, widths, 1 + random.nextInt(2))));
        if (random.nextInt(3) == 0) {
            loops.add(
                    random.nextBoolean()
                            ? Loop.circle(Point.ORIGIN, radius * between(0.05, 0.3))
                                    .withWall(anyWall())
                            : polygon(Point.ORIGIN, radius / 4, widths, 0));
        }
        var builder = Device.builder().part("chamber", Outline.inside(loops));
        for (int port = 0; port < widths.size(); port++) {
            String at = "chamber.p" + port;
            if (random.nextInt(4) > 0) {
                double width = widths.get(port);
                builder.part(
                                "duct" + port,
                                Duct.of(width, width * between(0.3, 10)).withWalls(hardWall()))
                        .connect(at, "duct" + port + ".in");
                at = "duct" + port + ".out";
            }
            builder.terminal("t" + port, at, termination(), port == 0 ? Complex.ONE : Complex.ZERO);
        }
        return builder;
    }

    private Device.Builder openAir() {
        double radius = between(5, 40) * MM;
        List<Loop> loops = new ArrayList<>(List.of(polygon(Point.ORIGIN, radius, new ArrayList<>(), 0)));
        if (random.nextInt(3) == 0) {
            loops.add(Loop.circle(new Point(1.4 * radius, 0), radius * between(0.2, 0.7))
                    .withWall(anyWall()));
        }
        var builder = Device.builder().part("air", Outline.outside(loops));
        Point direction = Point.direction(random.nextDouble(7));
        return random.nextBoolean()
                ? builder.planeWave(random.nextDouble(7), Complex.ONE)
                : builder.pointSource(direction.times(radius * between(0.6, 4)), Complex.ONE);
    }

    private Device.Builder smooth() {
        double radius = between(5, 40) * MM;
        int lobes = 2 + random.nextInt(4);
        double depth = random.nextDouble(0.3);
        double stretch = between(1, 3);
        Loop star = Loop.curve(
                t -> new Point(Math.cos(t), Math.sin(t) / stretch).times(radius * (1 + depth * Math.cos(lobes * t))),
                0,
                2 * Math.PI);
        boolean inside = random.nextBoolean();
        Wall wall = inside ? Wall.lossy() : anyWall();
        Loop other =
                Loop.circle(new Point(inside ? 0.2 * radius : radius * (1.31 + depth), 0), radius * between(0.15, 0.3));
        List<Loop> loops = random.nextBoolean() ? List.of(star) : List.of(star, other);
        return Device.builder()
                .part("fluid", (inside ? Outline.inside(loops) : Outline.outside(loops)).withWalls(wall))
                .pointSource(Point.direction(random.nextDouble(7)).times(radius * between(0.3, 2)), Complex.ONE);
    }

    /** A duct split by a thin, slanting plate that leaves a narrow gap on one side. */
    private Device.Builder thin() {
        double height = between(3, 10) * MM;
        double length = height * between(2, 8);
        double gap = height * between(0.005, 0.3);
        double thickness = height * between(0.001, 0.05);
        var front = new Point(length * random.nextDouble(0.1, 0.3), gap);
        var back = new Point(length * random.nextDouble(0.6, 0.9), gap * between(0.5, 2));
        Loop plate = Loop.from(front)
                .line(back)
                .line(back.plus(new Point(-3 * thickness, thickness)))
                .line(front.plus(new Point(0, thickness)))
                .close();
        Loop duct = Loop.from(Point.ORIGIN)
                .line(new Point(length, 0))
                .port("out", new Point(length, height))
                .line(new Point(0, height))
                .port("in", Point.ORIGIN)
                .close();
        return Device.builder()
                .geometry(random.nextInt(3) == 0 ? Geometry.AXISYMMETRIC : Geometry.PLANAR)
                .part(
                        "duct",
                        Outline.inside(List.of(duct, plate.withWall(anyWall()))).withWalls(hardWall()))
                .terminal("in", "duct.in", termination(), Complex.ONE)
                .terminal("out", "duct.out", termination(), Complex.ZERO);
    }

    private Device.Builder roundChain() {
        var builder = Device.builder().geometry(Geometry.AXISYMMETRIC);
        double inner = random.nextBoolean() ? 0 : between(0.5, 10) * MM;
        double outer = inner + between(0.7, 10) * MM;
        double x = 0;
        int count = 1 + random.nextInt(3);
        for (int index = 0; index < count; index++) {
            double length = (outer - inner) * between(0.5, 8);
            double nextInner = inner * between(0.7, 1.3);
            double nextOuter = nextInner + (outer - inner) * between(0.5, 2);
            Loop.Path path = Loop.from(new Point(x, inner))
                    .line(new Point(x + length, nextInner))
                    .port("out", new Point(x + length, nextOuter));
            if (random.nextBoolean()) {
                path.line(new Point(x + length / 2, nextOuter)).line(new Point(x + length / 2, outer));
            }
            Loop loop = path.line(new Point(x, outer))
                    .port("in", new Point(x, inner))
                    .close();
            builder.part(
                    "p" + index,
                    Outline.inside(List.of(loop)).withWalls(random.nextInt(4) == 0 ? anyWall() : hardWall()));
            if (index > 0) {
                builder.connect("p" + (index - 1) + ".out", "p" + index + ".in");
            }
            x += length;
            inner = nextInner;
            outer = nextOuter;
        }
        return builder.terminal("in", "p0.in", termination(), Complex.ONE)
                .terminal("out", "p" + (count - 1) + ".out", termination(), Complex.ZERO);
    }

    private Device.Builder roundOpenAir() {
        double radius = between(5, 40) * MM;
        int corners = 1 + random.nextInt(3);
        Loop.Path path = Loop.from(new Point(radius, 0));
        for (int corner = 1; corner <= corners; corner++) {
            path.line(Point.direction(Math.PI * (corner + random.nextDouble(-0.3, 0.3)) / (corners + 1))
                            .times(radius * between(0.4, 1.2)))
                    .wall(anyWall());
        }
        List<Loop> loops = new ArrayList<>(List.of(path.line(new Point(-radius * between(0.4, 1), 0))
                .wall(anyWall())
                .close()));
        if (random.nextInt(3) == 0) {
            loops.add(Loop.circle(new Point(0, 1.6 * radius), radius * between(0.1, 0.4))
                    .withWall(anyWall()));
        }
        var builder = Device.builder().geometry(Geometry.AXISYMMETRIC).part("air", Outline.outside(loops));
        return random.nextBoolean()
                ? builder.planeWave(0, Complex.ONE)
                : builder.pointSource(new Point(radius * between(1.1, 4), 0), Complex.ONE);
    }

    /** Steps in from the boundary: well in, or by any distance down to none, from a wall, a port or a corner. */
    private void addProbes(Device.Builder builder, Layout layout, Probes probes) {
        int added = 0;
        for (int attempt = 0; added < 4; attempt++) {
            if (attempt == 400) {
                throw new InputException("no room for probes", "Draw again");
            }
            Layout.Part part = layout.parts().get(random.nextInt(layout.parts().size()));
            Curve curve = part.outline()
                    .edge(random.nextInt(part.outline().edges().size()))
                    .curve();
            boolean near = probes == Probes.ANYWHERE && added > 0;
            double t = near && random.nextInt(3) == 0 ? random.nextInt(2) * between(1e-4, 0.05) : random.nextDouble();
            double length = curve.derivative(t).norm();
            double depth = length * (near ? random.nextInt(4) == 0 ? 0 : between(1e-7, 0.1) : between(0.01, 2));
            Point point = curve.point(t).minus(curve.tangent(t).right().times(depth));
            var locator = new Locator(part.outline());
            Point step = point.minus(curve.point(t));
            // In a bounded part, the point should lie a fifth to a half of the way across.
            boolean midway = locator.contains(point.plus(step))
                    && locator.contains(point.plus(step.times(4)))
                            == part.outline().unbounded();
            boolean clear = near || (midway && locator.nearest(point).distance() > 0.3 * depth);
            if (locator.contains(point) && clear && point.y() > (layout.geometry() == Geometry.PLANAR ? -1 : 0)) {
                builder.probe("probe" + added++, part.placement().apply(point));
            }
        }
    }
}
