package org.finback.subdomains.internal.secondkind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Resolution;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.mesh.Singularity.Growth;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.wall.Dependence;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Fluid;
import org.finback.subdomains.internal.problem.PartMesher;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Walls;

/** Represents p by (D − S/c₁)σ on the walls and Sρ on the ports, with fins at their ends, and preconditions the walls' rows. */
public final class SecondKindFormulation implements Formulation {

    /** Rounding allows no more. */
    private static final double TIGHTEST = 1e-13;

    private final LinearAlgebra algebra;
    private final Workers workers;
    private final Formulation direct;

    public SecondKindFormulation(LinearAlgebra algebra, Workers workers) {
        this.algebra = algebra;
        this.workers = workers;
        direct = new DirectFormulation(algebra, workers);
    }

    @Override
    public String name() {
        return "second-kind";
    }

    @Override
    public Optional<String> objection(Contour contour, Conditions conditions) {
        if (conditions.fluid().fill() != null) {
            return Optional.of("it has a fill");
        }
        if (conditions.geometry() != Geometry.PLANAR) {
            return Optional.of("it is a body of revolution");
        }
        Region region = contour.region();
        Optional<String> objection = Optional.empty();
        for (int edge = 0; edge < region.edges().size(); edge++) {
            objection = objection.isPresent() ? objection : objectionToWall(region, edge);
        }
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            objection = objection.isPresent() ? objection : objectionToVertex(region, vertex);
        }
        return objection;
    }

    private static Optional<String> objectionToWall(Region region, int edge) {
        Wall wall = region.edge(edge).wall();
        if (wall == null || wall.type() == Wall.Type.LOSSY) {
            return Optional.empty();
        }
        if (wall.type() == Wall.Type.THERMOVISCOUS) {
            return Optional.of("it has thermoviscous walls");
        }
        if (Wall.isZero(wall.c1())) {
            return Optional.of("its " + wall + " wall has c1 = 0");
        }
        if (!Wall.isUniform(wall.c1()) || !Wall.isUniform(wall.c2())) {
            return Optional.of("c1 or c2 varies along a wall");
        }
        if (Dependence.course(wall.c1()) != Dependence.Course.SMOOTH
                || Dependence.course(wall.c2()) != Dependence.Course.SMOOTH) {
            return Optional.of("c1 or c2 is a function of frequency");
        }
        // What is left are constants, which need no medium or frequency.
        var walls = new Walls(region, new Fluid(Medium.air(), null), 1);
        Complex c1 = walls.at(wall.c1(), edge, 0);
        Complex surface = Subboundary.surfaceWavenumber(c1, walls.at(wall.c2(), edge, 0));
        boolean decays = surface.getImaginary() > 0.01 * surface.abs() && Math.abs(c1.getImaginary()) > 0.01 * c1.abs();
        return decays
                ? Optional.empty()
                : Optional.of("a wall has almost no loss in c1, so its surface Green's function does not decay");
    }

    private static Optional<String> objectionToVertex(Region region, int vertex) {
        Edge before = region.edge(region.previous(vertex));
        Edge after = region.edge(vertex);
        double angle = Corners.angle(before.curve(), after.curve());
        Point drawn = region.drawn().apply(after.curve().start());
        String place = Phrases.point(drawn);
        if (before.isPort() && after.isPort()) {
            return Optional.of("two ports touch at " + place);
        }
        if (before.isPort() || after.isPort()) {
            return Math.abs(angle - Math.PI / 2) < Corners.ANGLE_SLACK
                    ? Optional.empty()
                    : Optional.of("an oblique port meets its wall at " + Phrases.angle(angle) + " at " + place);
        }
        if (Math.abs(angle - Math.PI) > Corners.ANGLE_SLACK) {
            return Optional.of("a lossy wall has a corner at " + place);
        }
        Wall first = before.requireWall();
        Wall second = after.requireWall();
        boolean same = first.c1().identity().equals(second.c1().identity())
                && first.c2().identity().equals(second.c2().identity());
        return same ? Optional.empty() : Optional.of("c1 or c2 jumps at " + place);
    }

    /** The odd density on a port jumps at its ends, whatever the field does there, and the error falls only as the panels' size. And 𝒢 turns any jump between the panels' polynomials into a flux, so errors at the nodes count in full. */
    @Override
    public PartProblem discretize(Contour contour, Conditions conditions, Surroundings surroundings) {
        List<Singularity> ends = new ArrayList<>();
        Region region = contour.region();
        for (int vertex = 0; vertex < region.edges().size(); vertex++) {
            if (region.edge(vertex).isPort()
                    || region.edge(region.previous(vertex)).isPort()) {
                Growth growth = Growth.power(Fins.reach(contour, vertex) / 2, 1, 1, 0);
                Point at = region.edge(vertex).curve().start();
                ends.add(new Singularity(at, 0, growth));
                int port = region.edge(vertex).isPort() ? vertex : region.previous(vertex);
                ends.add(new Singularity(at, 0, ofData(at, contour.length(port), port, surroundings)));
            }
        }
        // Those errors leak in proportion to the pressure, and in a small part the true flux is far below that.
        double size = conditions.medium().wavenumber(conditions.band().low()) * Math.sqrt(Math.abs(contour.area()));
        double share = region.unbounded() ? 0.3 : Math.min(0.3, 5 * (ends.isEmpty() ? size * size : size));
        var resolution = Resolution.pointwise(Math.max(TIGHTEST, share * conditions.tolerance()));
        return new PartMesher(contour, conditions).problem(surroundings, resolution, ends);
    }

    /** Where the device has a corner, the port's data are singular down to the shortest panel of their basis, and no flux may be lost. */
    private static Growth ofData(Point at, double width, int port, Surroundings surroundings) {
        double finest = width
                * Objects.requireNonNull(surroundings.bases().get(port))
                        .division()
                        .breaks()[1]
                / 16;
        double amplitude = surroundings.singularities().stream()
                .filter(one -> one.standoff() == 0 && one.at().distance(at) < 1e-7 * width)
                .mapToDouble(one -> one.growth().amplitude(finest))
                .max()
                .orElse(0);
        double exponent = Math.min(1, Math.log(amplitude) / Math.log(finest / width));
        return new Growth(width, 0.1, exponent, 0, finest, 1, 0);
    }

    @Override
    public boolean leaks() {
        return true;
    }

    @Override
    public long bytes(PartProblem problem) {
        long nodes = problem.nodes();
        return 80 * nodes * nodes;
    }

    @Override
    public ItiMap solve(BoundaryLaw law) {
        var system = new SecondKindSystem(law, true, workers);
        var inputs = CommonOps_ZDRM.identity(law.problem().columns().count());
        return ItiMap.of(
                        law,
                        system.unknowns(
                                FormedCorners.solve(law, system.matrix(), system.right(), algebra, workers),
                                inputs,
                                algebra),
                        algebra)
                .withGainOfAtLeast(coarseGain(law.problem(), law.frequency()));
    }

    /**
     * These equations take no test sources, so the resonances that the inputs do not show come from a direct solve. A pole's place is off by
     * far less than the mesh's tolerance, so a coarse mesh with plain ports sees the pole too.
     */
    private double coarseGain(PartProblem problem, double frequency) {
        Conditions conditions = problem.conditions();
        Map<Integer, PortBasis> bases = new HashMap<>();
        problem.surroundings().bases().keySet().forEach(port -> bases.put(port, PortBasis.CONSTANT));
        PartProblem coarse = direct.discretize(
                problem.contour(),
                new Conditions(
                        conditions.geometry(),
                        conditions.fluid(),
                        Band.of(frequency),
                        new double[] {frequency},
                        Math.sqrt(conditions.tolerance()),
                        false),
                new Surroundings(
                        bases, Map.of(), Set.of(), problem.surroundings().singularities(), List.of(), List.of()));
        return direct.solve(new BoundaryLaw(coarse, frequency)).gain();
    }
}
