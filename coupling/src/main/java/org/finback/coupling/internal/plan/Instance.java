package org.finback.coupling.internal.plan;

import java.util.List;
import org.apache.commons.math3.complex.ComplexUtils;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Spectrum;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Motion;
import org.finback.coupling.internal.layout.Layout;

/**
 * A part or a stub, as a placed model with its own amplitudes.
 *
 * @param toDevice from the model's coordinates
 * @param wallDrives in the order of the model's columns
 * @param sources likewise
 */
public record Instance(
        String name, int model, Motion toDevice, List<Spectrum> wallDrives, List<Layout.Source> sources) {
    /** The amplitudes of its walls and sources, as one column. */
    public ZMatrixRMaj amplitudes(double frequency, double wavenumber) {
        var amplitudes = new ZMatrixRMaj(wallDrives.size() + sources.size(), 1);
        int row = 0;
        for (Spectrum drive : wallDrives) {
            try {
                Matrices.add(amplitudes, row++, 0, drive.at(frequency));
            } catch (InputException beyondTable) {
                throw beyondTable.at("parts." + name);
            }
        }
        for (Layout.Source source : sources) {
            double phase = source.planeWave() ? -wavenumber * source.vector().dot(toDevice.shift()) : 0;
            Matrices.add(amplitudes, row++, 0, source.amplitude().multiply(ComplexUtils.polar2Complex(1, phase)));
        }
        return amplitudes;
    }
}
