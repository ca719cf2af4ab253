package org.finback.coupling.internal.sweep;

import org.finback.core.internal.curve.Bounds;

/** Guesses how many samples a part's fit will take. That decides whether fits pay, and sets the length of the progress bar. */
final class SampleCount {
    /** At the default tolerance, the best fits of lossy parts that are small beside the wavelength were measured to take 15 to 21 samples. */
    private static final int FEWEST = 18;

    /**
     * A passage of length L gains a resonance, which takes two samples, with every π radians of kL. That is 0.64 samples for a radian,
     * and this allows for a passage that winds to about twice the part's extent.
     */
    private static final double FOR_A_RADIAN = 1.2;

    private SampleCount() {}

    /** Takes the difference of the band's highest and lowest wavenumber. */
    static int expected(Bounds bounds, double wavenumberRange) {
        return (int) (FEWEST + FOR_A_RADIAN * wavenumberRange * bounds.size());
    }
}
