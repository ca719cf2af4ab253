package org.finback;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.coupling.Device;

/** Errors as the tolerance measures them. */
final class Checks {
    private Checks() {}

    static Sweep sweep(Device device, Settings settings, Frequencies frequencies) {
        try (var finback = Finback.create(settings)) {
            return finback.sweep(device, frequencies);
        }
    }

    static Sweep sweep(Device device, double tolerance, double frequency) {
        return sweep(device, Settings.defaults().withTolerance(tolerance), Frequencies.of(frequency));
    }

    static List<Complex> probes(Sweep sweep, int index) {
        return sweep.device().probes().keySet().stream()
                .map(probe -> sweep.pressure(index, probe))
                .toList();
    }

    static double error(List<Complex> found, List<Complex> truth) {
        double size = truth.stream().mapToDouble(Complex::abs).max().orElseThrow();
        return IntStream.range(0, truth.size())
                        .mapToDouble(index ->
                                found.get(index).subtract(truth.get(index)).abs())
                        .max()
                        .orElseThrow()
                / size;
    }

    static double error(Complex found, Complex truth) {
        return error(List.of(found), List.of(truth));
    }
}
