package org.finback.coupling.internal.sweep;

import org.finback.coupling.internal.coupled.FrequencyResult;

/**
 * A result from fits, with what is known of its relative errors before the device magnifies them.
 *
 * @param error the largest to expect of any fit
 * @param rise how many times that is more than the fits' samples showed
 * @param departure the largest of the user's functions from what the fits make of them
 */
public record Interpolated(FrequencyResult result, double error, double rise, double departure, Coverage coverage) {
    static Interpolated of(FrequencyResult result, FittedPart.Forecast worst, Coverage coverage) {
        return new Interpolated(
                result,
                worst.error() * coverage.excess(),
                worst.rise() * coverage.excess(),
                worst.departure(),
                coverage);
    }
}
