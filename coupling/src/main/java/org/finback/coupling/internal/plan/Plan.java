package org.finback.coupling.internal.plan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.MergeTree;
import org.finback.coupling.internal.ports.ScreenPart;
import org.finback.coupling.internal.ports.TerminalDuct;
import org.finback.subdomains.internal.problem.Conditions;

/**
 * All that solving a device in one band takes. The tree's nodes are the instances, the terminals and the screens; its kinds are the
 * models, the terminals and the distinct screens.
 *
 * @param sites one for each model
 * @param models each distinct part once
 * @param instances the parts, in order, and then the stubs
 * @param probeRows each probe's place among its model's
 */
public record Plan(
        Layout layout,
        Conditions conditions,
        List<PartSite> sites,
        List<PartModel> models,
        List<Instance> instances,
        List<TerminalDuct> terminals,
        List<PlacedScreen> screens,
        int[] probeRows,
        MergeTree tree) {
    /** A screen, with the name of its joint. */
    public record PlacedScreen(String name, ScreenPart part) {}

    /** Each once, in the order of the tree's kinds. */
    public List<ScreenPart> distinctScreens() {
        Set<String> seen = new HashSet<>();
        return screens.stream()
                .map(PlacedScreen::part)
                .filter(part -> seen.add(part.key()))
                .toList();
    }

    public List<PartMesh> meshes() {
        return models.stream().flatMap(model -> model.mesh().stream()).toList();
    }

    /** The models' indices with the costliest first, which is the order that keeps all threads busy. */
    public List<Integer> largestFirst() {
        return IntStream.range(0, models.size())
                .boxed()
                .sorted(Comparator.comparingInt(index ->
                        -models.get(index).mesh().map(PartMesh::unknowns).orElse(0)))
                .toList();
    }
}
