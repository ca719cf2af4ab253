package org.finback.subdomains.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.PartProblem;
import org.jspecify.annotations.Nullable;

/** Finds the graded panels round each corner whose equations can be solved on their own, given a smooth field from all the rest. */
final class Clusters {
    /** Panels within this many radii of a cluster are near it. It is just under 3, which graded panels would tie with. */
    private static final double NEAR = 2.9;

    /** A cluster reaches this share of the way to the next vertex at most. */
    private static final double SHARE = 0.2501;

    private final PartProblem problem;
    private final Mesh mesh;
    private final Entries entries;
    private final double accuracy;
    private final double wavenumber;
    private final List<Bounds> boxes;
    private final List<Corner> corners = new ArrayList<>();

    /** For each panel, the corner that holds it. */
    private final @Nullable Corner[] holders;

    /**
     * One corner's arms, the panels near it, and the other columns of the state that act on those; no such column is another cluster's.
     * Near and far are told by whole panels, as a panel's own rule is accurate only for its whole density.
     */
    record Cluster(List<Arm> arms, BitSet near, int[] outer) {}

    private static final class Corner {
        final int vertex;
        final Point at;

        /** Those of the edge that leaves and of the one that arrives, from the corner outwards. */
        final List<List<Integer>> panels = List.of(new ArrayList<>(), new ArrayList<>());

        final BitSet near = new BitSet();
        double clearance;

        Corner(int vertex, Point at) {
            this.vertex = vertex;
            this.at = at;
        }
    }

    private Clusters(BoundaryLaw law, Entries entries) {
        this.entries = entries;
        problem = law.problem();
        mesh = problem.mesh();
        accuracy = Math.max(1e-14, law.accuracy());
        wavenumber = problem.conditions().wavenumber(law.frequency());
        boxes = mesh.panels().stream().map(Panel::bounds).toList();
        holders = new Corner[boxes.size()];
    }

    static List<Cluster> of(BoundaryLaw law, Entries entries) {
        return new Clusters(law, entries).find();
    }

    private List<Cluster> find() {
        List<Point> vertices = problem.region().edges().stream()
                .map(edge -> edge.curve().start())
                .toList();
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            var corner = new Corner(vertex, vertices.get(vertex));
            double room = Math.min(4 / wavenumber, problem.contour().perimeter());
            for (int other = 0; other < vertices.size(); other++) {
                room = other == vertex
                        ? room
                        : Math.min(room, vertices.get(other).distance(corner.at));
            }
            gather(corner, 0, SHARE * room);
            gather(corner, 1, SHARE * room);
            corners.add(corner);
        }
        corners.forEach(this::separate);
        List<BitSet> acting = corners.stream().map(this::columnsNear).toList();
        var seen = new BitSet();
        var shared = new BitSet();
        for (BitSet columns : acting) {
            var twice = (BitSet) columns.clone();
            twice.and(seen);
            shared.or(twice);
            seen.or(columns);
        }
        List<Cluster> clusters = new ArrayList<>();
        for (Corner corner : corners) {
            List<Arm> arms = Stream.of(0, 1)
                    .flatMap(side -> arm(corner, side, shared).stream())
                    .toList();
            BitSet outer = acting.get(corner.vertex);
            arms.forEach(arm -> Arrays.stream(arm.nodes()).forEach(outer::clear));
            if (!arms.isEmpty()) {
                clusters.add(new Cluster(arms, corner.near, outer.stream().toArray()));
            }
        }
        return clusters;
    }

    private int edge(Corner corner, int side) {
        return side == 0 ? corner.vertex : problem.region().previous(corner.vertex);
    }

    private void gather(Corner corner, int side, double radius) {
        int first = mesh.firstPanel(edge(corner, side));
        int count = mesh.firstPanel(edge(corner, side) + 1) - first;
        for (int step = 0; step < count; step++) {
            int panel = side == 0 ? first + step : first + count - 1 - step;
            if (holders[panel] != null
                    || reach(corner, panel) > radius
                    || IntStream.range(mesh.firstNode(panel), mesh.firstNode(panel + 1))
                            .anyMatch(entries.equations()::hasSecondPoint)) {
                return;
            }
            corner.panels.get(side).add(panel);
            holders[panel] = corner;
        }
    }

    private double reach(Corner corner, int index) {
        Panel panel = mesh.panel(index);
        Point shift = panel.anchor.minus(corner.at);
        return Math.max(
                shift.plus(panel.derivative(-1, 0)).norm(),
                shift.plus(panel.derivative(1, 0)).norm());
    }

    /** Gives up a corner's outermost panels until nothing near it is another corner's, or next to that along a wall. */
    private void separate(Corner corner) {
        Bounds point = Bounds.of(corner.at);
        while (corner.panels.stream().anyMatch(arm -> !arm.isEmpty())) {
            List<Integer> longer = corner.panels.stream()
                    .filter(arm -> !arm.isEmpty())
                    .max(Comparator.comparingDouble(arm -> reach(corner, arm.get(arm.size() - 1))))
                    .orElseThrow();
            double radius = reach(corner, longer.get(longer.size() - 1));
            corner.near.clear();
            corner.clearance = problem.contour().perimeter();
            for (int panel = 0; panel < boxes.size(); panel++) {
                double distance = boxes.get(panel).distance(point);
                if (distance < NEAR * radius) {
                    corner.near.set(panel);
                } else {
                    corner.clearance = Math.min(corner.clearance, distance);
                }
            }
            if (corner.near.stream()
                    .noneMatch(panel -> entries.coupled(panel)
                            .anyMatch(other -> holders[other] != null && !corner.equals(holders[other])))) {
                return;
            }
            holders[longer.remove(longer.size() - 1)] = null;
        }
        corner.near.clear();
    }

    private BitSet columnsNear(Corner corner) {
        var columns = new BitSet();
        for (int column = 0;
                !corner.near.isEmpty()
                        && column < problem.unknowns() + problem.columns().count();
                column++) {
            for (int panel : entries.support(column)) {
                if (corner.near.get(panel)) {
                    columns.set(column);
                    break;
                }
            }
        }
        return columns;
    }

    /** A node whose unknown acts near two corners, as a layer's common value may, stays out. */
    private Optional<Arm> arm(Corner corner, int side, BitSet shared) {
        List<Integer> nodes = new ArrayList<>();
        List<Point> offsets = new ArrayList<>();
        for (int index : corner.panels.get(side)) {
            Panel panel = mesh.panel(index);
            for (int node = 0; node < panel.order(); node++) {
                if (!shared.get(mesh.firstNode(index) + node)) {
                    nodes.add(mesh.firstNode(index) + node);
                    offsets.add(panel.anchor.minus(corner.at).plus(new Point(panel.x[node], panel.y[node])));
                }
            }
        }
        return Arm.of(
                nodes.stream().mapToInt(Integer::intValue).toArray(),
                offsets.stream().mapToDouble(Point::norm).toArray(),
                offsets,
                new Arm.Smoothness(wavenumber, corner.clearance, accuracy));
    }
}
