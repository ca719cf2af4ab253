package org.finback;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.plan.Instance;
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
        Map<String, PartSummary> parts = new LinkedHashMap<>();
        for (Instance instance :
                plan.instances().subList(0, plan.layout().parts().size())) {
            Optional<PartMesh> mesh = plan.models().get(instance.model()).mesh();
            // A long part is solved in pieces, which all have its name.
            parts.merge(
                    instance.name(),
                    new PartSummary(
                            instance.name(),
                            mesh.map(PartMesh::formulation).orElse("closed form"),
                            mesh.map(PartMesh::unknowns).orElse(0)),
                    (first, more) -> new PartSummary(first.name, first.formulation, first.unknowns + more.unknowns));
        }
        return List.copyOf(parts.values());
    }
}
