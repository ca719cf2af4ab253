package org.finback.solids.internal.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.solids.internal.face.FaceBasis;

/** Tells where a solid sends modes into a round part that vary round its axis, and are too strong to leave out. */
final class CrossModes {
    private final PartSite site;
    private final List<Transfer> transfers;
    private final double frequency;
    private final double wavenumber;

    /** The pressure in the ports' own functions, for a plane wave of 1 Pa into each port, and for each drive such that the loudest port has as much. */
    private final ZMatrixRMaj waves;

    /** Takes that pressure for each of some connections, and then each drive. */
    CrossModes(
            int connections,
            PartSite site,
            List<Transfer> transfers,
            ZMatrixRMaj pressures,
            double frequency,
            LinearAlgebra algebra) {
        this.site = site;
        this.transfers = transfers;
        this.frequency = frequency;
        wavenumber = site.conditions().medium().wavenumber(frequency);
        int drives = pressures.numCols - connections;
        var inputs = new ZMatrixRMaj(pressures.numCols, site.ports().size() + drives);
        for (int port = 0; port < site.ports().size(); port++) {
            SitePort own = site.ports().get(port);
            double[] constant = own.basis().constant();
            for (int function = 0; function < constant.length; function++) {
                inputs.set(own.firstRow() + function, port, 0, 2 * wavenumber * constant[function]);
            }
        }
        for (int drive = 0; drive < drives; drive++) {
            double loudest = Matrices.largest(Matrices.block(pressures, 0, connections + drive, pressures.numRows, 1));
            inputs.set(connections + drive, site.ports().size() + drive, loudest > 0 ? 1 / loudest : 0, 0);
        }
        waves = algebra.multiply(pressures, inputs);
    }

    List<String> warnings(double tolerance) {
        List<String> warnings = new ArrayList<>();
        int row = 0;
        for (Transfer transfer : transfers) {
            int first = row;
            transfer.round()
                    .flatMap(neighbour ->
                            doubt(neighbour, transfer.port().basis().higherModes(), first, tolerance))
                    .ifPresent(doubt -> warnings.add(
                            "The results may miss the tolerance: at " + Phrases.number(frequency, 5) + " Hz, port "
                                    + site.part() + "." + transfer.port().name()
                                    + " sends modes into a round part that vary round its axis, and they " + doubt
                                    + ". A round part leaves those out. Make more of that passage a solid."));
            row += transfer.port().basis().size();
        }
        return warnings;
    }

    private Optional<String> doubt(RoundNeighbour neighbour, FaceBasis.Modes modes, int first, double tolerance) {
        return IntStream.range(0, modes.shapes().length)
                .mapToObj(mode -> {
                    double[] shape = modes.shapes()[mode];
                    ZMatrixRMaj amplitudes = new ZMatrixRMaj(1, waves.numCols);
                    IntStream.range(0, shape.length)
                            .forEach(function ->
                                    Matrices.addRow(shape[function], 0, waves, first + function, amplitudes, 0));
                    return neighbour.doubt(
                            modes.cutOn()[mode], FrequencyResult.largest(amplitudes), wavenumber, tolerance);
                })
                .flatMap(Optional::stream)
                .findFirst();
    }
}
