package org.finback.kernels.internal.integral;

import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.region.Plane;
import org.finback.kernels.internal.special.Rings;
import org.jspecify.annotations.Nullable;

/** A few points at which layer potentials are wanted, each as an anchor and an offset. Some may be nodes of panels. */
public final class Targets {
    /** The most that are taken at once: enough to fill vector units, and few enough to stay in cache. */
    public static final int TILE = Rings.CAPACITY;

    /** A point that lies off a plane by this share of its coordinates is in it. */
    private static final double ROUNDING = 1e-9;

    final double[] anchorX = new double[TILE];
    final double[] anchorY = new double[TILE];
    final double[] x = new double[TILE];
    final double[] y = new double[TILE];
    final double[] normalX = new double[TILE];
    final double[] normalY = new double[TILE];
    final double[] curvature = new double[TILE];
    final @Nullable Panel[] panel = new Panel[TILE];
    final int[] node = new int[TILE];
    int count;

    public static Targets of(List<Point> points) {
        var targets = new Targets();
        points.forEach(point -> targets.add(point, Point.ORIGIN, Point.ORIGIN));
        return targets;
    }

    /** A tile of some directions from the first on, as the normals of targets at one point. */
    public static Targets facing(Point point, List<Point> directions, int first) {
        var targets = new Targets();
        directions
                .subList(first, Math.min(directions.size(), first + TILE))
                .forEach(direction -> targets.add(point, Point.ORIGIN, direction));
        return targets;
    }

    public int count() {
        return count;
    }

    public Point position(int target) {
        return new Point(anchorX[target] + x[target], anchorY[target] + y[target]);
    }

    public Point normal(int target) {
        return new Point(normalX[target], normalY[target]);
    }

    /** Adds a point that is no node. */
    public void add(Point anchor, Point offset, Point normal) {
        anchorX[count] = anchor.x();
        anchorY[count] = anchor.y();
        x[count] = offset.x();
        y[count] = offset.y();
        normalX[count] = normal.x();
        normalY[count] = normal.y();
        count++;
    }

    public void addNode(Panel owner, int index) {
        panel[count] = owner;
        node[count] = index;
        curvature[count] = owner.curvature[index];
        add(owner.anchor, new Point(owner.x[index], owner.y[index]), owner.normal(index));
    }

    /** Those at some places. */
    Targets some(int[] places) {
        var some = new Targets();
        for (int place : places) {
            some.panel[some.count] = panel[place];
            some.node[some.count] = node[place];
            some.curvature[some.count] = curvature[place];
            some.add(
                    new Point(anchorX[place], anchorY[place]),
                    new Point(x[place], y[place]),
                    new Point(normalX[place], normalY[place]));
        }
        return some;
    }

    /** Their images in a plane. A node of a panel that lies in the plane is its own. */
    Targets images(Plane plane) {
        var images = new Targets();
        for (int target = 0; target < count; target++) {
            var anchor = new Point(anchorX[target], anchorY[target]);
            var offset = new Point(x[target], y[target]);
            boolean anchored = Math.abs(plane.ahead(anchor))
                    <= ROUNDING * (anchor.norm() + plane.point().norm());
            Panel owner = panel[target];
            if (owner != null && anchored && Math.abs(plane.normal().dot(offset)) <= ROUNDING * offset.norm()) {
                images.addNode(owner, node[target]);
            } else {
                images.add(
                        anchored ? anchor : plane.image(anchor),
                        plane.turned(offset),
                        plane.turned(new Point(normalX[target], normalY[target])));
            }
        }
        return images;
    }
}
