package org.finback.coupling.internal.accuracy;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.coupling.internal.sweep.SweepFields;

/**
 * A sweep's results.
 *
 * @param plan one that serves the highest frequency
 * @param poles the complex frequencies of its resonances
 * @param warnings a sentence for each reason to doubt them
 */
public record SweepResult(
        Plan plan,
        List<FrequencyResult> results,
        SweepFields fields,
        Lazy<List<Complex>> poles,
        List<String> warnings) {}
