package org.finback;

import java.util.List;

/**
 * The resonances that a sweep's own fits show. The fits are searched only where the frequencies are close enough to interpolate between.
 *
 * @param lowest the frequency at which the search began, in Hz
 * @param highest the frequency at which it ended, in Hz
 */
public record FittedResonances(double lowest, double highest, List<NaturalFrequency> found) {}
