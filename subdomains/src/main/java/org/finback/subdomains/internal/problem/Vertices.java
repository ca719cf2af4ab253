package org.finback.subdomains.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Corners.Kind;
import org.finback.core.internal.mesh.Corners.Side;
import org.finback.core.internal.mesh.Fan;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.identity.WallTraits;

/** What meets at each vertex of a region, and how singular the field is there. A vertex has the number of the edge that it starts. */
public final class Vertices {
    /** A port on which a Robin condition is imposed. */
    public static final Side ROBIN =
            new Side(Kind.NEUMANN, 0, Double.POSITIVE_INFINITY, Corners.Law.NONE, false, true, false, 0, 0);

    private static final Side AXIS =
            new Side(Kind.AXIS, 0, Double.POSITIVE_INFINITY, Corners.Law.NONE, true, true, false, 0, 0);

    /** The step of a difference along an edge, as a share of it. Its result only sizes panels, so a few digits will do. */
    private static final double STEP = 1e-4;

    /** The error that a logarithm leaves is in proportion to the last panel, with about this factor. The benchmark "layer-survey" holds it to account. */
    private static final double LOGARITHM = 0.02;

    private final Contour contour;
    private final Region region;
    private final Conditions conditions;

    public Vertices(Contour contour, Conditions conditions) {
        this.contour = contour;
        this.region = contour.region();
        this.conditions = conditions;
    }

    /** The singularities of the part's curved walls, and of those corners at which no port ends. */
    public List<Singularity> ownSingularities() {
        List<Singularity> found = new ArrayList<>(contour.singularities());
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            Edge before = region.edge(region.previous(vertex));
            Edge after = region.edge(vertex);
            if (!before.isPort() && !after.isPort() && (before.isMeshed() || after.isMeshed())) {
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

    /** At every corner and at the ends of every port, the terms of the velocity's equation have logarithms, even if the field is smooth. */
    List<Singularity> ofVelocityEquation() {
        List<Singularity> found = new ArrayList<>();
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            Edge before = region.edge(region.previous(vertex));
            Edge after = region.edge(vertex);
            if (before.isMeshed()
                    && after.isMeshed()
                    && (before.isPort() || after.isPort() || Math.abs(angle(vertex) - Math.PI) > Corners.ANGLE_SLACK)) {
                found.add(new Singularity(position(vertex), 0, Growth.power(room(vertex), LOGARITHM, 0.5, 0.5)));
            }
        }
        return found;
    }

    /** The fluid at a vertex, as one of the sectors round the device's. */
    public Fan.Sector sector(int vertex) {
        return new Fan.Sector(
                angle(vertex),
                Arrays.stream(conditions.band().samples(2))
                        .mapToObj(conditions.fluid()::density)
                        .toList());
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
        double radius = conditions.space().aboveAxis(position(vertex));
        return radius > 1e-9 * room ? Math.min(room, 2 * radius) : room;
    }

    /** Describes one end of a wall or of the axis. */
    public Side side(int index, boolean atStart) {
        return side(index, atStart, region);
    }

    /** Likewise, with the amplitudes of a region that differs from this one in nothing else. */
    public Side side(int index, boolean atStart, Region driven) {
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
        boolean exact = wall.type() == Wall.Type.THERMOVISCOUS;
        double layer = exact ? conditions.thickestLayer() : largest(wall.c1(), index, t);
        Kind kind = exact
                ? Kind.THERMOVISCOUS
                : WallTraits.isSoft(wall) ? Kind.DIRICHLET : WallTraits.hasLayer(edge) ? Kind.LAYER : Kind.NEUMANN;
        var law = new Corners.Law(
                exact || wall.type() == Wall.Type.RIGID || wall.type() == Wall.Type.LOSSY,
                rounded(values(wall.c1(), index, t)),
                rounded(values(wall.c2(), index, t)),
                new Corners.Forcing(
                        rounded(values(wall.f(), index, t)),
                        WallTraits.isDriven(wall)
                                ? driven.edge(index).requireWall().drive()
                                : null),
                // Two ends that pass the same flux on feed nothing in.
                rounded(telling(wall.h())
                        .map(walls -> walls.endDerivative(index, atStart).multiply(atStart ? -1 : 1))));
        boolean flat = curve.isStraight() && conditions.space().isFlat(curve.tangent(t), Corners.ANGLE_SLACK);
        return new Side(
                kind,
                layer,
                exact ? conditions.thinnestLayer() : layer > 0 ? layer : Double.POSITIVE_INFINITY,
                law,
                flat && wall.type() == Wall.Type.RIGID && !WallTraits.isDriven(wall),
                WallTraits.isUniform(wall) && (flat || conditions.space().curvesOnlyAsDrawn()),
                kind == Kind.LAYER && !Wall.isZero(wall.h()),
                curve.curvature(t),
                slope);
    }

    private Stream<Walls> telling(WallFunction function) {
        return Arrays.stream(conditions.telling(function, 2))
                .mapToObj(frequency -> new Walls(region, conditions.fluid(), frequency));
    }

    private Stream<Complex> values(WallFunction function, int edge, double parameter) {
        return telling(function).map(walls -> walls.at(function, edge, parameter));
    }

    private double largest(WallFunction function, int edge, double parameter) {
        return values(function, edge, parameter).mapToDouble(Complex::abs).max().orElseThrow();
    }

    private static Corners.Values rounded(Stream<Complex> values) {
        return new Corners.Values(values.flatMap(value -> {
                    double size = value.abs() * 0x1p12;
                    return Stream.of(
                            (long) Octaves.of(size),
                            Fingerprint.rounded(value.getReal(), size),
                            Fingerprint.rounded(value.getImaginary(), size));
                })
                .toList());
    }
}
