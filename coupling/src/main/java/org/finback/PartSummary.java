package org.finback;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.coupling.internal.plan.Plan;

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
                    Optional<PartMesh> mesh =
                            plan.models().get(instance.model()).mesh();
                    return new PartSummary(
                            instance.name(),
                            mesh.map(PartMesh::formulation).orElse("closed form"),
                            mesh.map(PartMesh::unknowns).orElse(0));
                })
                .toList();
    }
}
