package org.finback.core.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.jspecify.annotations.Nullable;

/** What the mesh must know of a region's shape: its tight bends, its necks and the room round each point. */
public final class Contour {
    /** A gap that ends blind within so many of its widths carries no flow. */
    private static final double NOTCH = 2;

    /** In radians. Less is rounding, and the stretch counts as straight. */
    private static final double LEAST_TURNING = 1e-9;

    private final Region region;
    private final boolean hasAxis;
    private final List<List<Stretch>> stretchesOfEdge = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Singularity> singularities = new ArrayList<>();

    private double perimeter;
    private double area;
    private double slenderness = 1;
    private double narrowest = Double.POSITIVE_INFINITY;
    private double thinnest = Double.POSITIVE_INFINITY;

    /** The boundary that faces a point across the fluid. */
    record Facing(Stretch stretch, double gap) {}

    public Contour(Region region) {
        this.region = region;
        for (int edge = 0; edge < region.edges().size(); edge++) {
            stretchesOfEdge.add(
                    region.edge(edge).isAxis()
                            ? List.of()
                            : Stretch.cover(edge, region.edge(edge).curve()));
            stretches.addAll(stretchesOfEdge.get(edge));
        }
        hasAxis = region.edges().stream().anyMatch(Edge::isAxis);
        double base = hasAxis ? 0 : stretches.get(0).middle().y();
        for (Stretch stretch : stretches) {
            perimeter += stretch.length();
            double length = length(stretch.edge());
            double thickness = thickness(stretch, stretch.at(0.5), length);
            narrowest = gap(stretch, stretch.at(0.5), narrowest);
            slenderness = Math.min(slenderness, thickness / length);
            thinnest = thickness < length ? Math.min(thinnest, thickness) : thinnest;
            area += stretch.sweptArea(base);
            if (stretch.turning() > LEAST_TURNING) {
                // The field continues into a curved wall for about its radius.
                double radius = stretch.length() / Math.max(stretch.turning(), 0.25);
                singularities.add(Singularity.pole(stretch.middle(), 0.7 * radius, Math.min(1, stretch.turning())));
                addNeck(stretch);
            }
        }
    }

    public Region region() {
        return region;
    }

    /** Those of curved walls; corners are not among them. */
    public List<Singularity> singularities() {
        return singularities;
    }

    List<Stretch> stretches(int edge) {
        return stretchesOfEdge.get(edge);
    }

    public double length(int edge) {
        double length = 0;
        for (Stretch stretch : stretches(edge)) {
            length += stretch.length();
        }
        return length;
    }

    /** Whether two walls meet at an angle where an edge starts. */
    boolean isCornerOfWalls(int edge) {
        Edge before = region.edge(region.previous(edge));
        return before.isWall()
                && region.edge(edge).isWall()
                && Math.abs(Corners.angle(before.curve(), region.edge(edge).curve()) - Math.PI) > Corners.ANGLE_SLACK;
    }

    /** The distance from the start of an edge to the nearest boundary that does not meet there. */
    public double roomAtStart(int edge) {
        int before = region.previous(edge);
        Point vertex = region.edge(edge).curve().start();
        double room = Double.POSITIVE_INFINITY;
        for (int adjacent : new int[] {before, edge}) {
            room = region.edge(adjacent).isAxis() ? room : Math.min(room, length(adjacent));
        }
        for (Stretch stretch : stretches) {
            if (stretch.edge() != edge && stretch.edge() != before && stretch.atLeastFrom(vertex) < room) {
                room = Math.min(room, stretch.foot(vertex).distance());
            }
        }
        return room;
    }

    /** The nearest boundary within a limit that lies about straight across the fluid from a point of a stretch. */
    @Nullable
    Facing facing(Stretch stretch, double parameter, double limit) {
        return across(stretch, parameter, limit, -1);
    }

    /** The width of the fluid before a point of a stretch, up to a limit; in a tube, half the radius, which carries as much. */
    double gap(Stretch stretch, double parameter, double limit) {
        Facing facing = facing(stretch, parameter, limit);
        double gap = facing == null ? limit : facing.gap;
        boolean facesAxis = hasAxis && stretch.curve().tangent(parameter).x() < -0.8;
        return facesAxis ? Math.min(gap, stretch.curve().point(parameter).y() / 2) : gap;
    }

    /** The narrowest gap of fluid, as seen from the middle of each stretch. */
    public double narrowest() {
        return narrowest;
    }

    /** Whether it is a body of revolution that reaches its axis. */
    public boolean hasAxis() {
        return hasAxis;
    }

    /** The thickness of the solid behind a point of a stretch, up to a limit. */
    double thickness(Stretch stretch, double parameter, double limit) {
        Facing behind = across(stretch, parameter, limit, 1);
        return behind == null ? limit : behind.gap;
    }

    /** The least thickness of any plate of solid, over its length or over 1/k, whichever is shorter; at most 1. */
    public double slenderness(double wavenumber) {
        return Math.min(1, Math.max(slenderness, wavenumber * thinnest));
    }

    private @Nullable Facing across(Stretch stretch, double parameter, double limit, int side) {
        Point point = stretch.curve().point(parameter);
        Point inward = stretch.curve().tangent(parameter).right().times(side);
        Facing nearest = null;
        double gap = limit;
        for (Stretch other : stretches) {
            if (other.atLeastFrom(point) < gap) {
                Stretch.Foot foot = other.foot(point);
                double t = Math.max(other.from(), Math.min(other.to(), foot.parameter()));
                double across = other.curve().point(t).minus(point).dot(inward);
                if (foot.distance() < gap
                        && foot.distance() > 1e-9 * stretch.length()
                        && across > 0.8 * foot.distance()) {
                    gap = foot.distance();
                    nearest = new Facing(other, gap);
                }
            }
        }
        return nearest;
    }

    /** Where a gap g + g″s²/2 is narrowest, the field is singular at s = ±i √(2g/g″). */
    private void addNeck(Stretch stretch) {
        double step = (stretch.to() - stretch.from()) / 8;
        double limit = 2 * stretch.length() / Math.max(stretch.turning(), 0.25);
        double t = stretch.at(0.5);
        for (int iteration = 0; iteration < 4; iteration++) {
            double centre = Math.max(stretch.from() + step, Math.min(stretch.to() - step, t));
            Facing before = facing(stretch, centre - step, limit);
            Facing here = before == null ? null : facing(stretch, centre, limit);
            Facing after = here == null ? null : facing(stretch, centre + step, limit);
            if (before == null || here == null || after == null) {
                return;
            }
            double bend = before.gap + after.gap - 2 * here.gap;
            if (!(bend > 1e-9 * here.gap)) {
                return;
            }
            t = centre - step * (after.gap - before.gap) / (2 * bend);
            if (t < stretch.from() - step || t > stretch.to() + step) {
                return;
            }
            t = Math.max(stretch.from(), Math.min(stretch.to(), t));
            if (iteration == 3) {
                Facing neck = facing(stretch, t, limit);
                double gap = neck == null ? here.gap : neck.gap;
                double standoff = step * stretch.curve().derivative(t).norm() * Math.sqrt(2 * gap / bend);
                singularities.add(Singularity.pole(stretch.curve().point(t), 0.8 * standoff, 1));
            }
            step /= 3;
        }
    }

    /** The length of all walls and ports. */
    public double perimeter() {
        return perimeter;
    }

    /** The area of a bounded region's fluid. */
    public double area() {
        return area;
    }

    /** A passage between two walls that face each other, by its width and its middle. */
    public record Passage(double width, Point middle) {}

    /** The narrowest passage below a limit between an edge and a wall that it does not meet. A shallow notch is none. */
    public Optional<Passage> narrowestPassage(int edge, double limit, Supplier<Locator> locator) {
        Passage narrowest = null;
        for (Stretch stretch : stretches(edge)) {
            for (double fraction : new double[] {0.5, 0.25, 0.75, 0.01, 0.99}) {
                double t = stretch.at(fraction);
                Facing facing = facing(stretch, t, narrowest == null ? limit : narrowest.width * (1 - 1e-9));
                int other = facing == null ? edge : facing.stretch.edge();
                if (facing != null
                        && region.edge(other).isWall()
                        && other != region.next(edge)
                        && other != region.previous(edge)) {
                    Point along = stretch.curve().tangent(t);
                    Point middle = stretch.curve().point(t).minus(along.right().times(facing.gap / 2));
                    Point reach = along.times(NOTCH * facing.gap);
                    boolean open = Stream.of(middle, middle.plus(reach), middle.minus(reach))
                            .map(locator.get()::nearest)
                            .allMatch(nearest -> nearest.inFluid()
                                    || !region.edge(nearest.edge()).isWall());
                    narrowest = open ? new Passage(facing.gap, middle) : narrowest;
                }
            }
        }
        return Optional.ofNullable(narrowest);
    }

    /** An edge's smallest radius of curvature. */
    public double smallestRadius(int edge) {
        return stretches(edge).stream()
                .mapToDouble(stretch -> stretch.length() / stretch.turning())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Where an edge has about its smallest radius of curvature. */
    public Point tightestPoint(int edge) {
        return Collections.max(
                        stretches(edge), Comparator.comparingDouble(stretch -> stretch.turning() / stretch.length()))
                .middle();
    }
}
