package org.finback.core.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Span;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds where a point lies against the true curves of a region. It is safe to share between threads. */
public final class Locator {
    private final Region region;
    private final Bounds bounds;
    private final boolean hasAxis;
    private final Optional<Plane> baffle;
    private final STRtree tree = new STRtree(4);
    private final Node root;

    /** The nearest point of a wall or a port, and the side of it that the given point is on. */
    public record Nearest(int edge, double parameter, double distance, boolean inFluid) {}

    /** The tree in a form that is quick to walk: a leaf has a span and no children. */
    private record Node(
            Envelope box, Node[] children, @Nullable Span span) {
        static Node of(Boundable item) {
            Envelope box = (Envelope) item.getBounds();
            if (item instanceof ItemBoundable leaf) {
                return new Node(box, new Node[0], (Span) leaf.getItem());
            }
            List<?> children = ((AbstractNode) item).getChildBoundables();
            return new Node(
                    box, children.stream().map(child -> of((Boundable) child)).toArray(Node[]::new), null);
        }

        double squaredDistance(Point point) {
            double x = Math.max(0, Math.max(box.getMinX() - point.x(), point.x() - box.getMaxX()));
            double y = Math.max(0, Math.max(box.getMinY() - point.y(), point.y() - box.getMaxY()));
            return x * x + y * y;
        }
    }

    /** One branch-and-bound search. */
    private static final class Search {
        private final Point point;
        private int edge;
        private double parameter;
        private double distance = Double.POSITIVE_INFINITY;

        Search(Point point) {
            this.point = point;
        }

        void visit(Node node) {
            if (node.span != null) {
                visit(node.span);
                return;
            }
            int first = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int child = 0; child < node.children.length; child++) {
                double square = node.children[child].squaredDistance(point);
                if (square < least) {
                    first = child;
                    least = square;
                }
            }
            for (int turn = 0; turn < node.children.length; turn++) {
                Node child = node.children[(first + turn) % node.children.length];
                if (child.squaredDistance(point) < distance * distance) {
                    visit(child);
                }
            }
        }

        private void visit(Span span) {
            if (span.chordDistance(point) - span.deviation() < distance) {
                double t = span.closest(point);
                double found = span.curve().point(t).distance(point);
                if (found < distance) {
                    edge = span.edge();
                    parameter = t;
                    distance = found;
                }
            }
        }
    }

    public Locator(Region region) {
        this.region = region;
        bounds = region.bounds();
        hasAxis = region.edges().stream().anyMatch(Edge::isAxis);
        baffle = region.baffle();
        for (int edge = 0; edge < region.edges().size(); edge++) {
            if (region.edge(edge).isMeshed()) {
                for (Span span : Span.cover(region.edge(edge).curve(), edge)) {
                    tree.insert(span.bounds().envelope(), span);
                }
            }
        }
        root = Node.of(tree.getRoot());
    }

    public Region region() {
        return region;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** How far outside the fluid a point may lie and still count as on its boundary. */
    public double slack() {
        return 1e-10 * bounds.size() + 1e-14 * bounds.reach();
    }

    /** Whether a point lies in the fluid or on its boundary. */
    public boolean contains(Point point) {
        double slack = slack();
        if (!region.unbounded() && root.squaredDistance(point) > slack * slack && !hasAxis) {
            return false;
        }
        Nearest nearest = nearest(hasAxis && point.y() < 0 && point.y() >= -slack ? new Point(point.x(), 0) : point);
        return nearest.inFluid || nearest.distance <= slack;
    }

    /** The distance in front of the baffle, which is infinite where there is none. */
    public double ahead(Point point) {
        return baffle.isPresent() ? baffle.get().ahead(point) : Double.POSITIVE_INFINITY;
    }

    /** The axis and a baffle are no boundary: they are never the nearest edge, and points on them may be in the fluid. */
    public Nearest nearest(Point point) {
        var search = new Search(point);
        search.visit(root);
        boolean inFluid = Double.isFinite(search.distance)
                && !(hasAxis && point.y() < 0)
                && ahead(point) >= -slack()
                && isOnFluidSide(point, search.edge, search.parameter);
        return new Nearest(search.edge, search.parameter, search.distance, inFluid);
    }

    private boolean isOnFluidSide(Point point, int edge, double t) {
        Curve curve = region.edge(edge).curve();
        Point tangent = curve.tangent(t);
        if (t == 0 || t == 1) {
            // At a corner either edge alone can mislead; the mean of their directions cannot.
            Edge neighbour = region.edge(t == 0 ? region.previous(edge) : region.next(edge));
            if (!neighbour.isAxis()) {
                tangent = tangent.plus(neighbour.curve().tangent(1 - t));
            }
            if (neighbour.isBaffle()) {
                return tangent.cross(point.minus(curve.point(t))) >= -2 * slack();
            }
        }
        return tangent.cross(point.minus(curve.point(t))) >= 0;
    }

    /** The spans whose boxes meet a box. */
    List<Span> spansNear(Bounds box) {
        List<Span> spans = new ArrayList<>();
        tree.query(box.envelope(), span -> spans.add((Span) span));
        return spans;
    }
}
