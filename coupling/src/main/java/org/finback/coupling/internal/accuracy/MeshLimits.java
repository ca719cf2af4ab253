package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.plan.Instance;
import org.finback.coupling.internal.plan.Plan;

/** Warns of the errors that a plan's meshes are known to leave, before anything is solved. */
final class MeshLimits {
    private MeshLimits() {}

    /** One for each model whose mesh could not be made fine enough, with the place in its first instance. */
    static List<String> unresolved(Plan plan) {
        List<String> warnings = new ArrayList<>();
        var seen = new BitSet();
        for (Instance instance : plan.instances()) {
            if (!seen.get(instance.model())) {
                seen.set(instance.model());
                plan.models()
                        .get(instance.model())
                        .mesh()
                        .flatMap(PartMesh::unresolved)
                        .ifPresent(place -> warnings.add("The results may miss the tolerance: part " + instance.name()
                                + " has a corner, a probe at a corner, or a wall's datum that is too sharp to resolve, near "
                                + Phrases.point(instance.toDevice().apply(place))
                                + ". Round the corner, move the probe off it, or smooth the datum."));
            }
        }
        return warnings;
    }

    /** For the part in which rounding leaves the largest error, if that is above the tolerance. */
    static Optional<String> rounding(Plan plan, double[] frequencies, double tolerance) {
        double lowest = Arrays.stream(frequencies).min().orElseThrow();
        double[] floors = plan.models().stream()
                .mapToDouble(model ->
                        model.mesh().map(mesh -> mesh.roundingFloor(lowest)).orElse(0.0))
                .toArray();
        return IntStream.range(0, floors.length)
                .boxed()
                .max(Comparator.comparingDouble(model -> floors[model]))
                .filter(model -> floors[model] > tolerance)
                .map(model -> String.format(
                        Locale.ROOT,
                        "The results may miss the tolerance: rounding at the lossy walls of part %s leaves an error of up to %.0e at %s Hz, and less at higher frequencies.",
                        plan.sites().get(model).part(),
                        floors[model],
                        Phrases.number(lowest, 5)));
    }
}
