package org.finback.solids.internal.joint;

import java.util.Optional;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.ports.EndlessDuct;

/**
 * What becomes of the modes that vary round the axis, in the round part beyond a port. That part cannot carry them.
 *
 * @param straight how far they run in it before they may be reflected
 * @param probe the distance from the port of the nearest probe in it that is off its axis
 */
public record RoundNeighbour(double straight, double probe) {
    String identity() {
        return Phrases.number(straight, 3) + " " + Phrases.number(Math.min(probe, 1e9), 3);
    }

    /**
     * Why leaving them out may spoil a tolerance, if it may. A mode of amplitude a that decays at the rate κ comes back into the plane wave with
     * about a² (κ/k) exp(−2κL), by reciprocity.
     */
    Optional<String> doubt(double cutOn, double amplitude, double wavenumber, double tolerance) {
        double decay = -EndlessDuct.along(cutOn, wavenumber).getImaginary();
        if (cutOn <= wavenumber) {
            return Optional.of("carry power").filter(unused -> amplitude > tolerance);
        }
        if (amplitude * amplitude * decay / wavenumber * Math.exp(-2 * decay * straight) > tolerance) {
            return Optional.of("may come back from it");
        }
        return Optional.of("reach a probe that is off its axis")
                .filter(unused -> amplitude * Math.exp(-decay * probe) > tolerance);
    }
}
