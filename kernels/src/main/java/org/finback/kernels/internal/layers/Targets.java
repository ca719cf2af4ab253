package org.finback.kernels.internal.layers;

import java.util.List;
import org.finback.core.Point;
import org.finback.core.internal.mesh.Panel;
import org.jspecify.annotations.Nullable;

/** A few points at which layer potentials are wanted, each as an anchor and an offset. Some may be nodes of panels. */
public final class Targets {
    /** The most that are taken at once: enough to fill vector units, and few enough to stay in cache. */
    public static final int TILE = 128;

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

    public int count() {
        return count;
    }

    public Point position(int target) {
        return new Point(anchorX[target] + x[target], anchorY[target] + y[target]);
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
}
