package org.finback.coupling.internal.accuracy;

import java.util.List;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.sweep.FrequencyResult;
import org.finback.coupling.internal.sweep.SweepFields;

/**
 * A sweep's results.
 *
 * @param plan one that serves the highest frequency
 * @param warnings a sentence for each reason to doubt them
 */
public record SweepResult(Plan plan, List<FrequencyResult> results, SweepFields fields, List<String> warnings) {}
