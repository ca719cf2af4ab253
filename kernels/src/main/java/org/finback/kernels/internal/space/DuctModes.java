package org.finback.kernels.internal.space;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.finback.kernels.internal.special.Hankel;

/** The modes of a rigid duct: cosines in the plane, and Bessel functions in a tube or an annulus. Each is positive where the port starts in the device, or at its inner radius. */
public record DuctModes(double[] cutOn, Profile profile) {
    /** A mode's value for its cut-on wavenumber, at a parameter of the port. */
    @FunctionalInterface
    public interface Profile {
        double at(double cutOn, double parameter);
    }

    static DuctModes planar(double width, boolean backwards, int count) {
        double[] cutOn = new double[count];
        Arrays.setAll(cutOn, mode -> mode * Math.PI / width);
        return new DuctModes(
                cutOn,
                (wavenumber, parameter) -> Math.cos(wavenumber * width * (backwards ? 1 - parameter : parameter)));
    }

    static DuctModes round(double startRadius, double endRadius, int count) {
        double inner = Math.min(startRadius, endRadius);
        double outer = Math.max(startRadius, endRadius);
        UnivariateFunction slope = wavenumber -> cylinder(wavenumber, inner, outer, 2);
        double[] cutOn = new double[count];
        double step = Math.PI / (outer - inner);
        for (int mode = 1; mode < count; mode++) {
            // The roots lie between those of a slit, jπ, and those of a tube, just under (j + 1/4)π.
            cutOn[mode] = new BrentSolver(1e-15, 0, 0).solve(200, slope, (mode - 0.3) * step, (mode + 0.5) * step);
        }
        return new DuctModes(
                cutOn,
                (wavenumber, parameter) ->
                        cylinder(wavenumber, inner, startRadius + (endRadius - startRadius) * parameter, 0));
    }

    /** The cylinder function with no slope at the inner radius: Z₀ for the part 0, and Z₁/x for the part 2. */
    private static double cylinder(double wavenumber, double inner, double radius, int part) {
        double[] here = new double[Hankel.VALUES];
        Hankel.ofSquare(wavenumber * wavenumber * radius * radius, here);
        if (inner < 1e-12 * radius) {
            return here[part];
        }
        double[] wall = new double[Hankel.VALUES];
        Hankel.ofSquare(wavenumber * wavenumber * inner * inner, wall);
        return (wall[2] * here[part + 1] - wall[3] * here[part]) / Math.hypot(wall[2], wall[3]);
    }

    public double[] values(int mode, double[] parameters) {
        return Arrays.stream(parameters)
                .map(parameter -> mode == 0 ? 1 : profile.at(cutOn[mode], parameter))
                .toArray();
    }
}
