package org.finback.subdomains.internal.corners;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.problem.Mirror;
import org.finback.subdomains.internal.problem.PartProblem;
import org.jspecify.annotations.Nullable;

/** Finds the graded panels round each corner whose equations can be solved on their own, given a smooth field from all the rest. */
final class Zones {
    /** Panels within this many radii of a zone are near it. It is just under 3, which graded panels would tie with. */
    private static final double NEAR = 2.9;

    /** Solving an arm on its own magnifies rounding to about this, times the square of its wall's layer over its length. It is measured. */
    private static final double NOISE = 2e-10;

    private final PartProblem problem;
    private final Mesh mesh;
    private final Entries entries;
    private final double accuracy;
    private final double wavenumber;
    private final Optional<Mirror> mirror;
    private final List<Bounds> boxes;
    private final List<Corner> corners = new ArrayList<>();
    private final int[] equations;

    /** It stands for the images of corners in a mirror, which are not looked at. */
    private final Corner image = new Corner(-1, Point.ORIGIN);

    /** For each panel, the corner that holds it. */
    private final @Nullable Corner[] holders;

    /**
     * One corner's arms, the panels near it, and the other columns of the state that act on those; no such column is another zone's.
     * Near and far are told by whole panels, as a panel's own rule is accurate only for its whole density.
     *
     * @param panels those of the arms
     * @param sources the arms as they are seen from beyond the clearance, which is infinite if there are none
     */
    record Zone(
            Point at,
            List<Arm> arms,
            BitSet panels,
            List<ArmSource> sources,
            double clearance,
            BitSet near,
            int[] outer) {}

    /** The zones, and for each unknown the node whose equation goes with it. */
    record Found(List<Zone> zones, int[] equations) {}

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

    private Zones(PartProblem problem, Entries entries) {
        this.entries = entries;
        this.problem = problem;
        mesh = problem.mesh();
        accuracy = problem.cornerCutOff();
        wavenumber = problem.conditions().wavenumber();
        mirror = problem.mirror();
        boxes = mesh.panels().stream().map(Panel::bounds).toList();
        holders = new Corner[boxes.size()];
        equations = Matrices.range(0, mesh.nodes());
    }

    /** They are the same at every frequency of the band. Of two that are images in the part's mirror, there is only the first. */
    static Found of(PartProblem problem, Entries entries) {
        var zones = new Zones(problem, entries);
        return new Found(zones.find(), zones.equations);
    }

    private List<Zone> find() {
        List<Point> vertices = problem.region().edges().stream()
                .map(edge -> edge.curve().start())
                .toList();
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            if (mirror.isPresent() && problem.region().next(mirror.get().edge(vertex)) <= vertex) {
                continue;
            }
            var corner = new Corner(vertex, vertices.get(vertex));
            double room = Math.min(4 / wavenumber, problem.contour().perimeter());
            for (int other = 0; other < vertices.size(); other++) {
                room = other == vertex
                        ? room
                        : Math.min(room, vertices.get(other).distance(corner.at));
            }
            gather(corner, 0, Corners.GRADED_SHARE * room);
            gather(corner, 1, Corners.GRADED_SHARE * room);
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
        return IntStream.range(0, corners.size())
                .boxed()
                .flatMap(index -> zone(corners.get(index), acting.get(index), shared).stream())
                .toList();
    }

    private Optional<Zone> zone(Corner corner, BitSet outer, BitSet shared) {
        // One arm alone is noisier than both, as the layer ties it to the other's finest panels.
        if (corner.panels.stream().anyMatch(run -> !run.isEmpty() && isNoisy(corner, run.get(run.size() - 1)))) {
            return Optional.empty();
        }
        var smooth = new Smoothness(wavenumber, corner.clearance, accuracy);
        List<Arm> arms = new ArrayList<>();
        List<ArmSource> sources = new ArrayList<>();
        var panels = new BitSet();
        for (List<Integer> run : corner.panels) {
            if (run.isEmpty()) {
                continue;
            }
            arm(corner, run, !arms.isEmpty(), shared, smooth).ifPresent(arm -> {
                arms.add(arm);
                run.forEach(panels::set);
                Arrays.stream(arm.nodes()).forEach(outer::clear);
                ArmSource.of(mesh, Collections.min(run), Collections.max(run), smooth)
                        .ifPresent(sources::add);
            });
        }
        boolean seen = sources.size() == arms.size();
        return arms.isEmpty()
                ? Optional.empty()
                : Optional.of(new Zone(
                        corner.at,
                        arms,
                        panels,
                        seen ? sources : List.of(),
                        seen ? corner.clearance : Double.POSITIVE_INFINITY,
                        corner.near,
                        outer.stream().toArray()));
    }

    /** Takes an arm's outermost panel. */
    private boolean isNoisy(Corner corner, int panel) {
        int edge = mesh.edgeOf(panel);
        Wall wall = problem.region().edge(edge).wall();
        double layer = wall == null
                ? 0
                : problem.walls(problem.conditions().band().low())
                        .at(wall.c1(), edge, mesh.parameter(panel, 0))
                        .abs();
        return NOISE * Math.pow(layer / reach(corner, panel), 2) > accuracy;
    }

    private void hold(int panel, @Nullable Corner corner) {
        mirror.ifPresent(known -> holders[known.panel(panel)] = corner == null ? null : image);
        holders[panel] = corner;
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
            hold(panel, corner);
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
            hold(longer.remove(longer.size() - 1), null);
        }
        corner.near.clear();
    }

    private BitSet columnsNear(Corner corner) {
        var columns = new BitSet();
        for (int column = 0;
                !corner.near.isEmpty()
                        && column < problem.unknowns() + problem.columns().count();
                column++) {
            columns.set(column, entries.supports().touches(column, corner.near::get));
        }
        return columns;
    }

    /**
     * An unknown that acts near two corners, as a layer's common value may, stays out, and so one equation must too. That is the outermost,
     * since the equations on the finest panels all but repeat one another. So the two nodes trade equations.
     */
    private Optional<Arm> arm(Corner corner, List<Integer> run, boolean second, BitSet shared, Smoothness smooth) {
        List<Integer> all = run.stream()
                .flatMapToInt(panel -> IntStream.range(mesh.firstNode(panel), mesh.firstNode(panel + 1)))
                .boxed()
                .sorted(Comparator.comparingDouble(node -> offset(corner, node).norm()))
                .toList();
        int[] nodes = all.stream()
                .mapToInt(Integer::intValue)
                .filter(node -> !shared.get(node))
                .toArray();
        int[] out = all.stream().mapToInt(Integer::intValue).filter(shared::get).toArray();
        Optional<Arm> arm = Arm.of(
                nodes,
                all.subList(0, nodes.length).stream()
                        .map(node -> offset(corner, node))
                        .toList(),
                second,
                smooth);
        int[] unknowns = Matrices.joined(nodes, out);
        for (int place = 0; arm.isPresent() && place < unknowns.length; place++) {
            equations[unknowns[place]] = all.get(place);
        }
        return arm;
    }

    private Point offset(Corner corner, int node) {
        Panel panel = mesh.panel(mesh.panelOf(node));
        int own = node - mesh.firstNode(mesh.panelOf(node));
        return panel.anchor.minus(corner.at).plus(new Point(panel.x[own], panel.y[own]));
    }
}
