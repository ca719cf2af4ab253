package org.finback.examples;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.Frequencies;
import org.finback.Scattering;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/**
 * A seeded sweep that is hard on fits, held against exact solves at fifty frequencies. Its device has walls from tables or with
 * narrow peaks, resonances with almost no loss, or several terminals. A fifth of its frequencies close in on its sharpest feature.
 */
public final class RandomSweep {
    private static final double MM = 1e-3;
    private static final int SPREAD = 40;
    private static final int CLOSE = 10;
    private static final int DENSE = 2000;

    /** The exact solves are this many times finer. */
    private static final double FINER = 30;

    private final SplittableRandom random;
    private final double low;
    private final double high;

    /** A frequency of the band at which formulas have their peak. */
    private final double centre;

    /** What the device has. */
    public enum Family {
        TABLE,
        NARROW_FORMULA,
        HIGH_Q,
        CLOSED_BOX,
        TERMINALS,

        /** So many more frequencies that the device's own results are interpolated. */
        DENSE_GRID
    }

    /**
     * What a sweep showed.
     *
     * @param share its largest error over the tolerance
     * @param warned whether it said that it may miss the tolerance
     * @param fitted whether fits served any of it
     */
    public record Finding(double share, boolean warned, boolean fitted) {}

    public RandomSweep(long seed) {
        random = new SplittableRandom(seed);
        low = between(100, 2000);
        high = low + between(2000, 9000);
        centre = random.nextDouble(low, high);
    }

    /** A warm cache holds the fits of an earlier sweep, on another grid over a wider band. */
    public Finding run(Family family, double tolerance, boolean warm) {
        Device device = device(family);
        Settings settings = Settings.defaults().withTolerance(tolerance);
        try (var scout = Finback.create(settings);
                var fresh = Finback.create(settings);
                var exact =
                        Finback.create(settings.withTolerance(tolerance / FINER).withInterpolation(false))) {
            double sharpest = sharpest(scout, device, family == Family.TABLE ? 1 : 3);
            Frequencies frequencies = around(family == Family.NARROW_FORMULA ? centre : sharpest);
            double[] more = family == Family.DENSE_GRID
                    ? Frequencies.linear(low, high, DENSE).toArray()
                    : new double[0];
            Sweep sweep = (warm ? scout : fresh)
                    .sweep(
                            device,
                            Frequencies.of(
                                    DoubleStream.concat(Arrays.stream(frequencies.toArray()), Arrays.stream(more))
                                            .toArray()));
            Sweep truth = exact.sweep(device, frequencies);
            double error = IntStream.range(0, frequencies.count())
                    .mapToDouble(index -> distance(sweep, index, truth, index))
                    .max()
                    .orElseThrow();
            return new Finding(
                    error / tolerance,
                    sweep.warnings().stream().anyMatch(warning -> warning.contains("may miss")),
                    sweep.maps().interpolated() > 0);
        }
    }

    /** Zooms in on the step of the grid over which the results change most. */
    private double sharpest(Finback scout, Device device, int rounds) {
        double from = 0.95 * low;
        double to = 1.05 * high;
        for (int round = 0; round < rounds; round++) {
            Sweep sweep = scout.sweep(device, Frequencies.linear(from, to, round == 0 ? 50 : 12));
            int step = Collections.max(
                    IntStream.range(1, sweep.frequencies().count()).boxed().toList(),
                    Comparator.comparingDouble(index -> distance(sweep, index - 1, sweep, index)));
            from = sweep.frequencies().get(step - 1);
            to = sweep.frequencies().get(step);
        }
        return Math.max(low, Math.min(high, (from + to) / 2));
    }

    private Frequencies around(double feature) {
        return Frequencies.of(DoubleStream.concat(
                        Arrays.stream(Frequencies.linear(low, high, SPREAD).toArray()),
                        IntStream.range(0, CLOSE)
                                .mapToDouble(index -> feature * (1 + (index % 2 == 0 ? 1 : -1) * between(1e-5, 0.02))))
                .toArray());
    }

    /** As the tolerance measures it. */
    private static double distance(Sweep sweep, int index, Sweep truth, int truthIndex) {
        double error = Paper.error(ReferenceDevice.probes(sweep, index), ReferenceDevice.probes(truth, truthIndex));
        Scattering found = sweep.scattering(index);
        Scattering known = truth.scattering(truthIndex);
        List<Scattering.Channel> channels =
                found.channels().stream().filter(known.channels()::contains).toList();
        for (Scattering.Channel in : channels) {
            for (Scattering.Channel out : channels) {
                error = Math.max(
                        error, found.get(out, in).subtract(known.get(out, in)).abs());
            }
        }
        return error;
    }

    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private Device device(Family family) {
        return switch (family) {
            case TABLE -> random.nextBoolean() ? duct(table(between(500, 1e4))) : box(table(between(1e5, 1e8)));
            case NARROW_FORMULA -> random.nextInt(3) > 0 ? duct(narrowFormula()) : box(narrowFormula());
            case HIGH_Q -> bottle(1, between(0.002, 0.05));
            case CLOSED_BOX ->
                box(
                        random.nextBoolean()
                                ? Wall.rigid()
                                : Wall.impedance(Spectrum.constant(new Complex(between(1e5, 1e8)))));
            case DENSE_GRID -> bottle(random.nextBoolean() ? 1 : 3, between(0.002, 0.3));
            case TERMINALS -> bottle(3, between(0.01, 0.3));
        };
    }

    private Wall table(double size) {
        double[] rows = DoubleStream.concat(DoubleStream.of(0, 2 * high), random.doubles(4, low, high))
                .sorted()
                .toArray();
        Function<Double, Spectrum> table = scale -> Spectrum.table(
                rows,
                Arrays.stream(rows)
                        .mapToObj(row -> new Complex(between(0.3, 3), random.nextDouble(-1, 1)).multiply(scale))
                        .toList());
        return random.nextInt(3) == 0 ? Wall.lossy().moving(table.apply(1e-3)) : Wall.impedance(table.apply(size));
    }

    /** A Gaussian, a resonance, a step or a kink, of any width and strength, in c₁, c₂ or f, and perhaps on part of the wall. */
    private Wall narrowFormula() {
        double width = centre * between(1e-3, 0.05);
        double strength = between(1e-4, 1);
        int shape = random.nextInt(4);
        double reach = random.nextBoolean() ? Double.POSITIVE_INFINITY : between(5, 20) * MM;
        WallFunction feature = at -> {
            double offset = (at.frequency() - centre) / width;
            Complex value =
                    switch (shape) {
                        case 0 -> new Complex(Math.exp(-offset * offset));
                        case 1 -> new Complex(1, offset).reciprocal();
                        case 2 -> new Complex(Math.abs(offset) < 1 ? 1 : 0);
                        default -> new Complex(Math.max(0, 1 - Math.abs(offset)));
                    };
            return value.multiply(strength * Math.exp(-Math.pow((at.position().x() - 15 * MM) / reach, 2)));
        };
        WallFunction zero = Wall.constant(Complex.ZERO);
        return switch (random.nextInt(4)) {
            case 0 ->
                Wall.generalized(
                        at -> feature.at(at).multiply(5).add(1).multiply(new Complex(5e-5, -5e-5)), zero, zero);
            case 1 ->
                Wall.generalized(
                        zero,
                        Wall.constant(Complex.I),
                        at -> feature.at(at).add(0.1).multiply(100));
            default ->
                Wall.generalized(zero, at -> feature.at(at).multiply(new Complex(0, 0.3 * at.wavenumber())), zero);
        };
    }

    private Termination termination() {
        return random.nextBoolean() ? Termination.MODAL : Termination.PLANE;
    }

    private Device duct(Wall wall) {
        double width = between(4, 25) * MM;
        double length = between(25, 50) * MM;
        return Device.builder()
                .part("lined", Duct.of(width, length).withWalls(wall))
                .part("plain", Duct.of(width, between(10, 30) * MM).withWalls(Wall.rigid()))
                .connect("lined.out", "plain.in")
                .terminal("in", "lined.in", termination(), Complex.ONE)
                .terminal("out", "plain.out", termination(), Complex.ZERO)
                .probe("p", new Point(random.nextDouble(0.2, 0.8) * length, 0.1 * width))
                .build();
    }

    private Device box(Wall floor) {
        double length = between(50, 90) * MM;
        double height = between(15, 40) * MM;
        boolean round = random.nextInt(3) == 0;
        Loop loop = Loop.from(Point.ORIGIN)
                .line(new Point(length, 0))
                .line(new Point(length, height))
                .line(new Point(0, height))
                .wall(floor)
                .close();
        return Device.builder()
                .geometry(round ? Geometry.AXISYMMETRIC : Geometry.PLANAR)
                .part("box", Outline.inside(List.of(loop)).withWalls(Wall.rigid()))
                .pointSource(new Point(random.nextDouble(0.1, 0.4) * length, round ? 0 : 0.3 * height), Complex.ONE)
                .probe("p", new Point(random.nextDouble(0.6, 0.9) * length, 0.6 * height))
                .build();
    }

    /** A rigid chamber that is open only through ports, each some share of a side wide. The first need not hear what the others do. */
    private Device bottle(int ports, double share) {
        double length = between(40, 80) * MM;
        double height = between(15, 30) * MM;
        List<Point> corners =
                List.of(Point.ORIGIN, new Point(length, 0), new Point(length, height), new Point(0, height));
        Loop.Path path = Loop.from(Point.ORIGIN);
        for (int side = 0; side < 3; side++) {
            Point along = corners.get(side + 1).minus(corners.get(side));
            double middle = random.nextBoolean() ? 0.5 : random.nextDouble(0.25, 0.75);
            if (side < ports) {
                path.line(corners.get(side).plus(along.times(middle - share / 2)))
                        .port("p" + side, corners.get(side).plus(along.times(middle + share / 2)));
            }
            path.line(corners.get(side + 1));
        }
        var builder = Device.builder()
                .part("bottle", Outline.inside(List.of(path.close())).withWalls(Wall.rigid()))
                .probe("p", new Point(0.2 * length, 0.4 * height));
        for (int port = 0; port < ports; port++) {
            builder.terminal("t" + port, "bottle.p" + port, termination(), port == 0 ? Complex.ONE : Complex.ZERO);
        }
        return builder.build();
    }
}
