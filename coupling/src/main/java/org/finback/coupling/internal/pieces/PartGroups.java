package org.finback.coupling.internal.pieces;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.internal.curve.Bounds;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartKind;
import org.finback.coupling.internal.kind.PartKinds;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.kind.ToleranceLimits;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.problem.Band;

/** A device's pieces, in a group for each kind. This much holds at every frequency up to the highest. */
public final class PartGroups {
    /** So many parts take about a second to plan, however simple they are. */
    private static final double PARTS_A_SECOND = 2000;

    private final Pieces pieces;
    private final List<PartGroup> groups = new ArrayList<>();
    private final int[] groupOf;
    private final ToleranceLimits limits;

    /**
     * Cuts a device for its highest frequency.
     *
     * @throws org.finback.core.InputException if a part is plainly too large
     */
    public PartGroups(Layout whole, double[] frequencies, double tolerance, PartKinds kinds) {
        double highest = Band.around(frequencies).high();
        checkSizes(whole, highest, kinds);
        limits = distinct(whole)
                .map(part -> kinds.of(part).limits(part))
                .reduce(ToleranceLimits.NONE, ToleranceLimits::and);
        pieces = Stubs.addTo(Cutting.of(whole, highest, kinds), kinds);
        groupOf = new int[pieces.all().size()];
        Map<PartKind, List<Integer>> byKind = new LinkedHashMap<>();
        for (int piece = 0; piece < groupOf.length; piece++) {
            byKind.computeIfAbsent(kinds.of(pieces.all().get(piece)), unused -> new ArrayList<>())
                    .add(piece);
        }
        byKind.forEach((kind, own) -> {
            own.forEach(piece -> groupOf[piece] = groups.size());
            groups.add(kind.gather(pieces, own, new Demand(frequencies, Math.max(tolerance, limits.best()))));
        });
    }

    private PartGroups(PartGroups same, List<PartGroup> others) {
        pieces = same.pieces;
        groupOf = same.groupOf;
        limits = same.limits;
        groups.addAll(others);
    }

    /** With each group that has steps of refinement some steps finer, if any has those. */
    public Optional<PartGroups> refined(int steps) {
        List<Optional<PartGroup>> finer =
                groups.stream().map(group -> group.refined(steps)).toList();
        return finer.stream().allMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(new PartGroups(
                        this,
                        IntStream.range(0, finer.size())
                                .mapToObj(index -> finer.get(index).orElse(groups.get(index)))
                                .toList()));
    }

    /** Refuses what is plainly too large from its drawing alone. */
    public static void checkSizes(Layout layout, double highest, PartKinds kinds) {
        distinct(layout).forEach(part -> kinds.of(part).checkSize(part, layout.medium(), highest));
    }

    /** About how long it takes to mesh a device, from its drawing alone. */
    public static double meshingSeconds(Layout layout, double highest, PartKinds kinds) {
        double wavelength = layout.medium().soundSpeed() / highest;
        return layout.parts().size() / PARTS_A_SECOND
                + distinct(layout)
                        .mapToDouble(part -> kinds.of(part).meshingSeconds(part, wavelength))
                        .sum();
    }

    private static Stream<Layout.Part> distinct(Layout layout) {
        Map<List<Object>, Layout.Part> first = new LinkedHashMap<>();
        layout.parts().forEach(part -> first.putIfAbsent(List.of(part.footprint(), part.interior()), part));
        return first.values().stream();
    }

    public Pieces pieces() {
        return pieces;
    }

    /** With its parts cut. */
    public Layout layout() {
        return pieces.layout();
    }

    public List<PartGroup> all() {
        return groups;
    }

    /** The place of a piece's group among all. */
    public int groupOf(int piece) {
        return groupOf[piece];
    }

    public ToleranceLimits limits() {
        return limits;
    }

    /** The box round each distinct piece, by a name that the same piece has in any device. */
    public SortedMap<String, Bounds> shapes() {
        SortedMap<String, Bounds> shapes = new TreeMap<>();
        groups.forEach(group -> shapes.putAll(group.shapes()));
        return shapes;
    }
}
