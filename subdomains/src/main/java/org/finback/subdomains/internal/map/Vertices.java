package org.finback.subdomains.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.internal.geometry.Curve;
import org.finback.core.internal.geometry.Edge;
import org.finback.core.internal.geometry.Region;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Corners.Kind;
import org.finback.core.internal.mesh.Corners.Side;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.mesh.Singularity.Growth;

/** What meets at each vertex of a region, and how singular the field is there. A vertex has the number of the edge that it starts. */
public final class Vertices {
    /** A port on which a Robin condition is imposed. */
    public static final Side ROBIN = new Side(Kind.NEUMANN, 0, "robin", "robin", false, true, false, 0, 0);

    private static final Side AXIS = new Side(Kind.AXIS, 0, "axis", "axis", true, true, false, 0, 0);
    private static final double STEP = 1e-4;

    private final Contour contour;
    private final Region region;
    private final Conditions conditions;
    private final Walls lowest;
    private final Walls highest;

    public Vertices(Contour contour, Conditions conditions) {
        this.contour = contour;
        this.region = contour.region();
        this.conditions = conditions;
        lowest = new Walls(region, conditions.medium(), conditions.band().low());
        highest = new Walls(region, conditions.medium(), conditions.band().high());
    }

    /** The singularities of the part's curved walls, and of those corners at which no port ends. */
    public List<Singularity> ownSingularities() {
        List<Singularity> found = new ArrayList<>(contour.singularities());
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            Edge before = region.edge(region.previous(vertex));
            Edge after = region.edge(vertex);
            if (!before.isPort() && !after.isPort() && (before.isWall() || after.isWall())) {
                double angle = angle(vertex);
                Growth growth = Corners.growth(
                        angle,
                        side(region.previous(vertex), false),
                        side(vertex, true),
                        room(vertex),
                        Corners.reach(angle));
                if (growth != null) {
                    found.add(new Singularity(position(vertex), 0, growth));
                }
            }
        }
        return found;
    }

    public Point position(int vertex) {
        return region.edge(vertex).curve().start();
    }

    /** The angle of this part's fluid. */
    public double angle(int vertex) {
        Edge before = region.edge(region.previous(vertex));
        double angle = Corners.angle(before.curve(), region.edge(vertex).curve());
        // In open air an axis edge runs through the solid, and the half plane below it is no fluid.
        return angle > Math.PI && (before.isAxis() || region.edge(vertex).isAxis()) ? angle - Math.PI : angle;
    }

    /** The distance within which the corner alone shapes the field. */
    public double room(int vertex) {
        double room = Math.min(contour.roomAtStart(vertex), 2 / conditions.wavenumber());
        for (int end = 0; end < 2; end++) {
            int edge = end == 0 ? vertex : region.previous(vertex);
            if (region.edge(edge).isWall()) {
                room = Math.min(
                        room, 2 / largest(region.edge(edge).requireWall().c2(), edge, end));
            }
        }
        double radius = position(vertex).y();
        return conditions.geometry() == Geometry.AXISYMMETRIC && radius > 1e-9 * room
                ? Math.min(room, 2 * radius)
                : room;
    }

    /** Describes one end of a wall or of the axis. */
    public Side side(int index, boolean atStart) {
        Edge edge = region.edge(index);
        if (edge.isAxis()) {
            return AXIS;
        }
        Wall wall = edge.requireWall();
        Curve curve = edge.curve();
        double t = atStart ? 0 : 1;
        double inward = atStart ? STEP : -STEP;
        double slope = (4 * curve.curvature(t + inward) - curve.curvature(t + 2 * inward) - 3 * curve.curvature(t))
                / (2 * STEP * curve.derivative(t).norm());
        Kind kind = Walls.isSoft(wall) ? Kind.DIRICHLET : Walls.hasLayer(edge) ? Kind.LAYER : Kind.NEUMANN;
        String forcing = value(wall.f(), index, t) + (Walls.isDriven(wall) ? wall.drive() : "");
        String coefficients = value(wall.c1(), index, t) + value(wall.c2(), index, t);
        // Two ends that pass the same flux on feed nothing in.
        String feed = rounded(highest.endDerivative(index, atStart).multiply(atStart ? -1 : 1));
        boolean hard = wall.type() == Wall.Type.RIGID || wall.type() == Wall.Type.LOSSY;
        Point tangent = curve.tangent(t);
        boolean flat = curve.isStraight()
                && (conditions.geometry() == Geometry.PLANAR
                        || Math.abs(tangent.x() * tangent.y()) < Corners.ANGLE_SLACK);
        return new Side(
                kind,
                largest(wall.c1(), index, t),
                kind + coefficients + forcing + feed,
                hard ? forcing : kind + coefficients + forcing,
                flat && wall.type() == Wall.Type.RIGID && !Walls.isDriven(wall),
                Walls.isUniform(wall) && (flat || conditions.geometry() == Geometry.PLANAR),
                kind == Kind.LAYER && !Wall.isZero(wall.h()),
                curve.curvature(t),
                slope);
    }

    private double largest(WallFunction function, int edge, double parameter) {
        return Math.max(
                lowest.at(function, edge, parameter).abs(),
                highest.at(function, edge, parameter).abs());
    }

    private String value(WallFunction function, int edge, double parameter) {
        return rounded(highest.at(function, edge, parameter));
    }

    private static String rounded(Complex value) {
        double size = value.abs() * 0x1p12;
        return Math.getExponent(size * 1.0371) + ":" + Fingerprint.rounded(value.getReal(), size) + ":"
                + Fingerprint.rounded(value.getImaginary(), size) + ";";
    }
}
