package org.finback.coupling.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.quadrature.GaussRule;
import org.finback.core.internal.wall.Dependence;
import org.finback.coupling.internal.fit.Blend;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/**
 * The formulas and programs on a part's walls, which may do anything between a fit's samples. A fit blends maps, and so
 * stands for the same blend of these functions. It is right at a frequency only if that blend is what they really are there.
 */
final class UserFunctions {
    /** The numbers of each function that a fit follows: a few of its values, and its natural size. */
    static final int WATCHED = 5;

    /** A function counts as smooth if so many points within this share of the frequency, or of the band, follow it. */
    private static final int NEARBY_POINTS = 12;

    private static final double NEARBY = 0.05;

    private final PartProblem problem;
    private final Map<Use, List<Function<Walls, Complex>>> readers = new LinkedHashMap<>();
    private final Map<Double, List<ZMatrixRMaj>> sampled = new ConcurrentHashMap<>();

    private enum Role {
        C1,
        C2,
        DATUM
    }

    private record Use(WallFunction function, Role role, int column) {}

    UserFunctions(PartProblem problem) {
        this.problem = problem;
        for (int edge = 0; edge < problem.region().edges().size(); edge++) {
            Wall wall = problem.region().edge(edge).wall();
            if (wall != null) {
                addWall(wall, edge);
            }
        }
    }

    private void addWall(Wall wall, int edge) {
        int drive = problem.columns().drive(edge);
        for (Use use : List.of(
                new Use(wall.c1(), Role.C1, -1),
                new Use(wall.c2(), Role.C2, -1),
                new Use(wall.f(), Role.DATUM, drive))) {
            if (isUsers(use.function)) {
                for (double parameter :
                        Wall.isUniform(use.function) ? new double[] {0.5} : PortBasis.nodes(problem.division(edge))) {
                    add(use, walls -> walls.at(use.function, edge, parameter));
                }
            }
        }
        if (isUsers(wall.h())) {
            add(new Use(wall.h(), Role.DATUM, drive), walls -> walls.endDerivative(edge, true));
            add(new Use(wall.h(), Role.DATUM, drive), walls -> walls.endDerivative(edge, false));
        }
    }

    private static boolean isUsers(WallFunction function) {
        return Dependence.course(function) == Dependence.Course.UNKNOWN;
    }

    private void add(Use use, Function<Walls, Complex> reader) {
        readers.computeIfAbsent(use, unused -> new ArrayList<>()).add(reader);
    }

    int count() {
        return readers.size();
    }

    /** One column, function after function. */
    ZMatrixRMaj watched(double frequency) {
        var watched = new ZMatrixRMaj(count() * WATCHED, 1);
        int first = 0;
        for (ZMatrixRMaj values : values(frequency)) {
            int[] rows = new int[WATCHED];
            Arrays.setAll(rows, index -> index * (values.numRows - 1) / (WATCHED - 1));
            Matrices.insert(Matrices.gatherRows(values, rows), watched, first, 0);
            first += WATCHED;
        }
        return watched;
    }

    /** The largest difference at any node, relative to the function's own size or its natural one. */
    double departure(Blend blend) {
        return departure(blend, sample -> sampled.computeIfAbsent(sample, this::values));
    }

    /** Whether a polynomial through the functions nearby gives them at a frequency. A narrow peak or a step fails this. */
    boolean isSmoothAt(double frequency, double tolerance) {
        Band band = problem.conditions().band();
        double reach = NEARBY * Math.min(frequency, band.high() - band.low());
        double from = Math.max(band.low(), frequency - reach);
        double half = (Math.min(band.high(), frequency + reach) - from) / 2;
        GaussRule rule = GaussRule.of(NEARBY_POINTS);
        var blend = new Blend(
                frequency,
                Arrays.stream(rule.nodes).map(node -> from + half * (1 + node)).toArray(),
                Matrices.realRow(rule.interpolation((frequency - from) / half - 1)));
        try {
            return departure(blend, this::values) <= tolerance;
        } catch (InputException undefinedNearby) {
            return false;
        }
    }

    private double departure(Blend blend, DoubleFunction<List<ZMatrixRMaj>> atSample) {
        List<ZMatrixRMaj> rests = values(blend.frequency());
        double[] sizes = rests.stream().mapToDouble(Matrices::largest).toArray();
        for (int sample = 0; sample < blend.samples().length; sample++) {
            Complex factor = blend.factor(sample);
            List<ZMatrixRMaj> values = atSample.apply(blend.samples()[sample]);
            for (int function = 0; function < sizes.length; function++) {
                Matrices.addScaled(
                        -factor.getReal(), -factor.getImaginary(), values.get(function), rests.get(function));
            }
        }
        return IntStream.range(0, sizes.length)
                .mapToDouble(function ->
                        Matrices.largest(rests.get(function)) / Math.max(sizes[function], Double.MIN_NORMAL))
                .max()
                .orElse(0);
    }

    /** For each function a column of its values, and last its natural size. */
    private List<ZMatrixRMaj> values(double frequency) {
        Walls walls = problem.walls(frequency);
        List<ZMatrixRMaj> all = new ArrayList<>();
        readers.forEach((use, list) -> {
            var values = new ZMatrixRMaj(list.size() + 1, 1);
            for (int row = 0; row < list.size(); row++) {
                Matrices.add(values, row, 0, list.get(row).apply(walls));
            }
            values.set(list.size(), 0, naturalSize(use.role, frequency), 0);
            all.add(values);
        });
        return all;
    }

    /** The size at which a coefficient changes the part by as much as the fluid's own inertia or compliance. A datum has none. */
    private double naturalSize(Role role, double frequency) {
        double k = problem.conditions().wavenumber(frequency);
        Contour contour = problem.contour();
        double depth = Math.min(
                contour.narrowest(),
                problem.region().unbounded() ? contour.perimeter() : contour.area() / contour.perimeter());
        double length = Math.min(depth, 1 / problem.conditions().wavenumber());
        return switch (role) {
            case C1 -> length;
            case C2 -> k * k * length;
            case DATUM -> 0;
        };
    }
}
