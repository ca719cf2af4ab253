package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Resolution.Place;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.jspecify.annotations.Nullable;

/** Cuts the stretches of one edge into panels: by quarters towards a singularity at or near an end, and else by halves. */
final class Grading {

    /** As a share of the edge. It is a few units of rounding in a parameter near 1. */
    private static final double SHORTEST = 0x1p-50;

    /** A singularity this near an edge's end, as a share of the edge, is at that end. */
    private static final double SNAP = 1e-7;

    /** The panel at a corner is divided rather than given more nodes than this, since they gain little on a singularity. */
    private static final int END_ORDER = 5;

    /** A singularity this many lengths from a stretch asks for no more than the fewest nodes there. */
    private static final double FARTHEST = 200;

    private final List<Singularity> singularities;
    private final List<Point> probes;
    private final List<Double> breaks = new ArrayList<>(List.of(0.0));
    private final List<Integer> orders = new ArrayList<>();
    private @Nullable Point unresolved;

    private record Seen(Growth growth, Place place) {}

    /** What a piece between two parameters needs, whatever the singularities are. */
    @FunctionalInterface
    interface Needs {
        Need of(double from, double to);
    }

    /** The least order, how finely singularities must be resolved there, and whether it ends at a corner of two walls. */
    record Need(int order, Resolution resolution, boolean atCorner) {}

    Grading(List<Singularity> singularities, List<Point> probes) {
        this.singularities = singularities;
        this.probes = probes;
    }

    /** Adds the panels of the next stretch. */
    void add(Stretch stretch, Needs needs) {
        List<Seen> seen = new ArrayList<>();
        double reach = 0;
        for (Singularity singularity : singularities) {
            if (stretch.atLeastFrom(singularity.at()) < FARTHEST * stretch.length()) {
                seen.add(new Seen(singularity.growth(), place(stretch, singularity.at(), singularity.standoff())));
                reach = Math.max(reach, singularity.growth().scale());
            }
        }
        List<Place> near = new ArrayList<>();
        for (Point probe : probes) {
            if (stretch.atLeastFrom(probe) < Math.max(reach, stretch.length())) {
                near.add(place(stretch, probe, 0));
            }
        }
        refine(stretch.curve(), stretch.from(), stretch.to(), needs, seen, near);
    }

    Division division() {
        return new Division(
                breaks.stream().mapToDouble(Double::doubleValue).toArray(),
                orders.stream().mapToInt(Integer::intValue).toArray());
    }

    /** A place where a panel would have had to be shorter than the parameter can tell. */
    Optional<Point> unresolved() {
        return Optional.ofNullable(unresolved);
    }

    private static Place place(Stretch stretch, Point point, double standoff) {
        Stretch.Foot foot = stretch.foot(point);
        double height = Math.abs(foot.offset());
        if (stretch.turning() > 0) {
            // Outside a circle, the singularity in the parameter is nearer than the distance suggests.
            double radius = stretch.length() / stretch.turning();
            height = radius * Math.log1p(height / radius);
        }
        height = Math.sqrt(height * height + standoff * standoff) / foot.speed();
        double end = Math.rint(foot.parameter());
        if (height < SNAP && Math.abs(foot.parameter() - end) < SNAP && (end == 0 || end == 1)) {
            return new Place(point, end, 0, foot.speed());
        }
        return new Place(point, foot.parameter(), height, foot.speed());
    }

    private void refine(Curve curve, double from, double to, Needs needs, List<Seen> seen, List<Place> near) {
        Need need = needs.of(from, to);
        int order = need.order;
        int endOrder = 0;
        double cut = 0.5;
        double endCut = 0.5;
        for (Seen one : seen) {
            int needed = need.resolution.forSingularity(one.growth, one.place, from, to, near);
            if (need.atCorner && !one.place.touches(from, to)) {
                needed = Math.max(needed, need.resolution.atCorner(one.growth, one.place, from, to));
            }
            if (one.place.touches(from, to) && one.place.range(from, to) < need.resolution.finest()) {
                continue;
            }
            double fraction = (one.place.parameter() - from) / (to - from);
            double towards = fraction < 0.2 ? 0.25 : fraction > 0.8 ? 0.75 : 0.5;
            if (!one.place.touches(from, to) && needed > order) {
                order = needed;
                cut = towards;
            } else if (one.place.touches(from, to) && needed > endOrder) {
                endOrder = needed;
                endCut = towards;
            }
        }
        boolean endTooHigh = endOrder > Math.max(order, END_ORDER) || endOrder > Resolution.MOST_ORDER;
        boolean fits = !endTooHigh && order <= Resolution.MOST_ORDER;
        if (fits || to - from < SHORTEST) {
            unresolved = fits ? unresolved : curve.point(from);
            breaks.add(to);
            orders.add(Math.min(Resolution.MOST_ORDER, Math.max(order, endOrder)));
            return;
        }
        double middle = from + (to - from) * (endTooHigh ? endCut : cut);
        refine(curve, from, middle, needs, seen, near);
        refine(curve, middle, to, needs, seen, near);
    }
}
