package org.finback.coupling.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.matching.Merge.Incoming;
import org.finback.coupling.internal.matching.MergeTree.Pattern;
import org.finback.coupling.internal.matching.MergeTree.Step;
import org.jspecify.annotations.Nullable;

/** A network's maps at one frequency, factored along its tree. */
public final class MatchingSystem {
    private final MergeTree tree;
    private final List<Merge> merges = new ArrayList<>();

    /** Takes the square map P of each kind of node. */
    public MatchingSystem(
            MergeTree tree, List<ZMatrixRMaj> kinds, double wavenumber, LinearAlgebra algebra, Workers workers) {
        this.tree = tree;
        List<ZMatrixRMaj> maps = new ArrayList<>(kinds);
        for (int end : tree.roundEnds()) {
            List<Merge> round = workers.map(
                    tree.patterns().subList(merges.size(), end),
                    pattern -> new Merge(
                            pattern,
                            maps.get(pattern.firstKind()),
                            maps.get(pattern.secondKind()),
                            wavenumber,
                            algebra));
            merges.addAll(round);
            round.forEach(merge -> maps.add(merge.merged()));
        }
    }

    /**
     * Finds every node's incoming data.
     *
     * @param driven for each node the term r of p = P g + r, with a column for each right-hand side; null where it is zero
     */
    public List<ZMatrixRMaj> solve(List<@Nullable ZMatrixRMaj> driven, int columns) {
        List<Step> steps = tree.steps();
        List<@Nullable ZMatrixRMaj> terms = new ArrayList<>(driven);
        @Nullable Incoming[] shared = new Incoming[steps.size()];
        for (int index = 0; index < steps.size(); index++) {
            Step step = steps.get(index);
            // Each level of the tree holds as much as the leaves, so what has been used is let go.
            ZMatrixRMaj first = terms.set(step.first(), null);
            ZMatrixRMaj second = terms.set(step.second(), null);
            if (first == null && second == null) {
                terms.add(null);
                continue;
            }
            Pattern pattern = tree.patterns().get(step.pattern());
            Merge merge = merges.get(step.pattern());
            Incoming incoming = merge.match(
                    rows(first, pattern.firstShared(), columns), rows(second, pattern.secondShared(), columns));
            shared[index] = incoming;
            terms.add(merge.onOpen(
                    rows(first, pattern.firstOpen(), columns), rows(second, pattern.secondOpen(), columns), incoming));
        }
        ZMatrixRMaj[] incoming = new ZMatrixRMaj[terms.size()];
        var none = new ZMatrixRMaj(0, columns);
        Arrays.fill(incoming, none);
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            int size = tree.patterns().get(step.pattern()).signs().length;
            Incoming own = shared[index];
            own = own != null ? own : new Incoming(new ZMatrixRMaj(size, columns), new ZMatrixRMaj(size, columns));
            Incoming sides = merges.get(step.pattern()).spread(incoming[tree.leaves() + index], own);
            shared[index] = null;
            incoming[tree.leaves() + index] = none;
            incoming[step.first()] = sides.first();
            incoming[step.second()] = sides.second();
        }
        return List.of(Arrays.copyOf(incoming, tree.leaves()));
    }

    private static ZMatrixRMaj rows(@Nullable ZMatrixRMaj matrix, int[] rows, int columns) {
        return matrix == null ? new ZMatrixRMaj(rows.length, columns) : Matrices.gatherRows(matrix, rows);
    }
}
