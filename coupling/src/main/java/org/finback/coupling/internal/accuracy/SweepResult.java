package org.finback.coupling.internal.accuracy;

import java.util.List;
import java.util.function.IntFunction;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.sweep.DeviceField;
import org.finback.coupling.internal.sweep.FrequencyResult;

/**
 * A sweep's results.
 *
 * @param plan one that serves the highest frequency
 * @param fields makes the field at a frequency's index
 * @param warnings a sentence for each reason to doubt them
 */
public record SweepResult(
        Plan plan, List<FrequencyResult> results, IntFunction<DeviceField> fields, List<String> warnings) {}
