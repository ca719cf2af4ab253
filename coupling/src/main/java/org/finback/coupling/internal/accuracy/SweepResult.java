package org.finback.coupling.internal.accuracy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.SweepFields;
import org.finback.coupling.internal.sweep.PoleSearch;

/**
 * A sweep's results.
 *
 * @param plan one that serves the highest frequency
 * @param fittedPoles the resonances that its own fits show, if it has any
 * @param poles the complex frequencies of the resonances in its whole band
 * @param steps by which its parts were refined beyond those that a run starts from
 * @param warnings a sentence for each reason to doubt them
 */
public record SweepResult(
        Plan plan,
        List<FrequencyResult> results,
        SweepFields fields,
        Optional<Lazy<PoleSearch>> fittedPoles,
        Lazy<List<Complex>> poles,
        int steps,
        List<String> warnings) {
    SweepResult refinedBy(int more) {
        return new SweepResult(plan, results, fields, fittedPoles, poles, more, warnings);
    }

    SweepResult withWarning(String warning) {
        return new SweepResult(
                plan,
                results,
                fields,
                fittedPoles,
                poles,
                steps,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
