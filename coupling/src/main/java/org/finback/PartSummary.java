package org.finback;

import java.util.List;
import java.util.stream.IntStream;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.Variant;

/**
 * How one part is solved.
 *
 * @param name the part's
 * @param formulation {@code direct} or {@code second-kind}
 * @param unknowns at the highest frequency
 */
public record PartSummary(String name, String formulation, int unknowns) {
    static List<PartSummary> of(Plan plan) {
        return IntStream.range(0, plan.layout().parts().size())
                .mapToObj(plan.instances()::get)
                .map(instance -> {
                    Variant variant = plan.variants().get(instance.variant());
                    return new PartSummary(
                            instance.name(),
                            variant.formulation().name(),
                            variant.problem().nodes());
                })
                .toList();
    }
}
