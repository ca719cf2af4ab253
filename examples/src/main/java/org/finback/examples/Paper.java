package org.finback.examples;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Finback;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.PartSummary;
import org.finback.Settings;
import org.finback.Sweep;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.coupling.Device;
import org.finback.subdomains.research.ExactField;

/** The constants of the paper by Linden, Askham and Hoskins, and what its examples have in common. */
public final class Paper {
    public static final Medium MEDIUM = Medium.withFixedLayers(1, 1, 1.4, 1 / 160.0, 1 / 160.0);
    public static final double FREQUENCY = 1 / 1.1;
    public static final double WAVENUMBER = MEDIUM.wavenumber(FREQUENCY);

    private Paper() {}

    /** One of the examples. The shapes are our own, after the paper's descriptions. */
    interface Example {
        String name();

        /** Solves the example itself. */
        Solved solve(double tolerance);

        /** Solves its shape with all data from sources outside the fluid, and compares with their field. */
        Tested test(double tolerance);
    }

    /** A field, and a device of the same shape to draw it in. */
    record Solved(Device device, int unknowns, Function<List<Point>, List<Complex>> field) {
        Tested against(ExactField exact) {
            List<Point> points = List.copyOf(device.probes().values());
            List<Complex> found = field.apply(points);
            List<Complex> truth = points.stream()
                    .map(point -> exact.pressure(point, WAVENUMBER))
                    .toList();
            return new Tested(unknowns, error(found, truth));
        }
    }

    record Tested(int unknowns, double error) {}

    /** The largest error, relative to the largest true value. */
    public static double error(List<Complex> found, List<Complex> truth) {
        double size = truth.stream().mapToDouble(Complex::abs).max().orElseThrow();
        return IntStream.range(0, truth.size())
                        .mapToDouble(index ->
                                found.get(index).subtract(truth.get(index)).abs())
                        .max()
                        .orElseThrow()
                / size;
    }

    /** Solves a device with the second-kind formulation for its lossy parts. */
    static Solved solve(Device device, double tolerance) {
        try (var finback = Finback.create(
                Settings.defaults().withTolerance(tolerance).withFormulation(FormulationChoice.SECOND_KIND))) {
            Sweep sweep = finback.sweep(device, Frequencies.of(FREQUENCY));
            if (sweep.parts().stream().noneMatch(part -> part.formulation().equals("second-kind"))) {
                throw new IllegalStateException("No part of " + device.name() + " took the second-kind formulation.");
            }
            return new Solved(
                    device,
                    sweep.parts().stream().mapToInt(PartSummary::unknowns).sum(),
                    sweep.solution(0)::pressures);
        }
    }
}
