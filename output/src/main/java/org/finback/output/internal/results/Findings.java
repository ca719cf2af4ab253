package org.finback.output.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.finback.core.internal.text.Phrases;

/**
 * What other solves have shown of a run, if there were any. NaN is one that failed.
 *
 * @param observedError against a finer solve
 * @param modelError in dB, against thermoviscous walls
 */
public record Findings(OptionalDouble observedError, OptionalDouble modelError) {
    public static final Findings NONE = new Findings(OptionalDouble.empty(), OptionalDouble.empty());

    /** Without those that failed. */
    public Findings measured() {
        return new Findings(
                observedError.stream().filter(Double::isFinite).findAny(),
                modelError.stream().filter(Double::isFinite).findAny());
    }

    public List<String> warnings(double tolerance) {
        List<String> warnings = new ArrayList<>();
        if (observedError.orElse(0) > tolerance) {
            warnings.add(
                    "The observed error, " + Phrases.number(observedError.getAsDouble()) + ", is above the tolerance.");
        }
        if (Double.isNaN(observedError.orElse(0))) {
            warnings.add("The results could not be verified.");
        }
        if (Double.isNaN(modelError.orElse(0))) {
            warnings.add("The error of the wall model could not be measured.");
        }
        return warnings;
    }
}
