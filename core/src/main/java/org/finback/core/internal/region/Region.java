package org.finback.core.internal.region;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.parallel.Lazy;

/**
 * Connected fluid, bounded by closed loops that neither cross nor touch. The fluid lies on the left of every edge, so
 * the normal out of it is the tangent turned right. Edges are numbered through all loops in order. A bounded region's
 * first loop is its outer one.
 */
public final class Region {
    private final List<List<Edge>> loops;
    private final boolean unbounded;
    private final Motion drawn;
    private final List<Edge> edges = new ArrayList<>();
    private final Lazy<Bounds> bounds = new Lazy<>(() -> edges.stream()
            .map(edge -> Bounds.of(edge.curve()))
            .reduce(Bounds::union)
            .orElseThrow());
    private final int[] next;
    private final int[] previous;
    private final int[] loopOf;

    /** Takes loops that are already checked and oriented; {@code drawn} leads back to where they were drawn. */
    public Region(List<List<Edge>> loops, boolean unbounded, Motion drawn) {
        this.loops = loops.stream().map(List::copyOf).toList();
        this.unbounded = unbounded;
        this.drawn = drawn;
        loops.forEach(edges::addAll);
        next = new int[edges.size()];
        previous = new int[edges.size()];
        loopOf = new int[edges.size()];
        int first = 0;
        for (int loop = 0; loop < loops.size(); loop++) {
            int size = loops.get(loop).size();
            for (int index = 0; index < size; index++) {
                next[first + index] = first + (index + 1) % size;
                previous[first + (index + 1) % size] = first + index;
                loopOf[first + index] = loop;
            }
            first += size;
        }
    }

    public List<List<Edge>> loops() {
        return loops;
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    public Edge edge(int index) {
        return edges.get(index);
    }

    /** The number of the edge that is the port of this name. */
    public int port(String name) {
        for (int edge = 0; edge < edges.size(); edge++) {
            if (name.equals(edges.get(edge).port())) {
                return edge;
            }
        }
        throw new NoSuchElementException("The region has no port " + name);
    }

    /** Whether the fluid is open air, outside all loops. */
    public boolean unbounded() {
        return unbounded;
    }

    /** The plane of its baffle, if it is a half space. */
    public Optional<Plane> baffle() {
        return edges.stream()
                .filter(edge -> unbounded && edge.isBaffle() && !edge.isBehindBaffle())
                .findFirst()
                .map(edge -> new Plane(
                        edge.curve().start(), edge.curve().tangent(0).right().times(-1)));
    }

    /** The motion from these coordinates to those in which the walls' functions are written. */
    public Motion drawn() {
        return drawn;
    }

    public int next(int edge) {
        return next[edge];
    }

    public int previous(int edge) {
        return previous[edge];
    }

    public int loopOf(int edge) {
        return loopOf[edge];
    }

    /** The region with other walls. */
    public Region withWalls(UnaryOperator<Wall> change) {
        return new Region(
                loops.stream()
                        .map(loop -> loop.stream()
                                .map(edge -> edge.isWall()
                                        ? Edge.wall(edge.curve(), change.apply(edge.requireWall()))
                                        : edge)
                                .toList())
                        .toList(),
                unbounded,
                drawn);
    }

    public boolean has(Wall.Type type) {
        return edges.stream().anyMatch(edge -> edge.is(type));
    }

    /** The region after a motion. A mirror reverses the order of the edges within each loop. */
    public Region moved(Motion motion) {
        List<List<Edge>> result = new ArrayList<>();
        for (List<Edge> loop : loops) {
            List<Edge> moved = new ArrayList<>();
            loop.forEach(edge -> moved.add(edge.moved(motion, motion.mirrored())));
            if (motion.mirrored()) {
                Collections.reverse(moved);
            }
            result.add(moved);
        }
        return new Region(result, unbounded, motion.inverse().then(drawn));
    }

    /** The box of all edges; for open air, that of the bodies in it. */
    public Bounds bounds() {
        return bounds.get();
    }

    /** Without what stands for the axis or a baffle. */
    public Bounds meshedBounds() {
        return edges.stream()
                .filter(Edge::isMeshed)
                .map(edge -> Bounds.of(edge.curve()))
                .reduce(Bounds::union)
                .orElseThrow();
    }
}
