package org.finback.coupling.internal.solve;

import java.util.List;
import java.util.function.IntFunction;
import org.finback.coupling.internal.plan.Plan;

/**
 * A sweep's results.
 *
 * @param plan that of the highest frequency
 * @param levels how much each frequency's parts were tightened
 * @param fields makes the field at a frequency's index
 */
public record Solved(Plan plan, List<Outcome> outcomes, int[] levels, IntFunction<DeviceField> fields) {}
