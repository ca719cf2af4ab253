package org.finback.subdomains.research;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.mesh.Mesher;
import org.finback.core.internal.mesh.Resolution;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.finback.core.internal.wiring.Wiring;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.part.Filling;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartMesher;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;
import org.finback.subdomains.internal.problem.Vertices;
import org.finback.subdomains.internal.problem.WallEnd;
import org.finback.subdomains.internal.secondkind.SecondKindFormulation;
import org.finback.subdomains.internal.secondkind.SecondKindSystem;
import org.finback.subdomains.internal.wiring.FormulationsExtension;

/**
 * The Helmholtz equation in a planar outline, with c₁pₛₛ + c₂p + ∂ₙp = f on its walls, ∂ₙp + a p = g on its ports, and the
 * derivative h out of the walls' ends. Give c₁, c₂, f and h through {@link org.finback.core.Wall}. The setters change
 * and return this object.
 */
public final class BoundaryValueProblem {
    private static final Lazy<Injector> SERVICES = new Lazy<>(() -> Wiring.injector(new FormulationsExtension()));

    private final Contour contour;
    private final Medium medium;
    private final double frequency;
    private final Workers workers = SERVICES.get().getInstance(Workers.class);
    private final LinearAlgebra algebra = SERVICES.get().getInstance(LinearAlgebra.class);
    private final Map<Integer, WallFunction> portData = new HashMap<>();
    private final List<Excitation> sources = new ArrayList<>();
    private final List<Complex> amplitudes = new ArrayList<>();
    private Complex robin;
    private double tolerance = 1e-6;
    private boolean cornerUnknowns;

    private BoundaryValueProblem(Outline outline, Medium medium, double frequency) {
        if (!outline.interior().equals(Filling.NONE) || outline.region().has(Wall.Type.THERMOVISCOUS)) {
            throw new InputException(
                    "the outline has a fill or a thermoviscous wall, which this problem does not cover",
                    "Solve it as a device");
        }
        contour = new Contour(outline.region());
        this.medium = medium;
        this.frequency = frequency;
        robin = new Complex(0, medium.wavenumber(frequency));
    }

    /** Returns the problem at a frequency in Hz, with a = ik, no port data, and a tolerance of 1e-6. */
    public static BoundaryValueProblem of(Outline outline, Medium medium, double frequency) {
        if (!(frequency > 0) || Double.isInfinite(frequency)) {
            throw new InputException("the frequency is " + frequency + " Hz", "Give a finite frequency above zero");
        }
        return new BoundaryValueProblem(outline, medium, frequency);
    }

    /** Sets the tolerance from which the panels follow, for points well clear of the boundary: from 1e-13 to 0.1. */
    public BoundaryValueProblem tolerance(double newTolerance) {
        if (!(newTolerance >= 1e-13 && newTolerance <= 0.1)) {
            throw new InputException("the tolerance is " + newTolerance, "Give a number from 1e-13 to 0.1");
        }
        tolerance = newTolerance;
        return this;
    }

    /** Sets the constant a of the ports' condition, in 1/m. */
    public BoundaryValueProblem robin(Complex a) {
        if (a.isNaN() || a.isInfinite()) {
            throw new InputException("the Robin constant is " + a, "Give a finite number");
        }
        robin = a;
        return this;
    }

    /** Sets the data g of one port. */
    public BoundaryValueProblem portData(String port, WallFunction g) {
        List<String> names = contour.region().edges().stream()
                .map(edge -> edge.isPort() ? edge.port() : "")
                .toList();
        if (port.isEmpty() || !names.contains(port)) {
            throw new InputException(
                    "there is no port " + port,
                    "Take one of "
                            + names.stream().filter(name -> !name.isEmpty()).toList());
        }
        portData.put(names.indexOf(port), g);
        return this;
    }

    /** Adds a source that radiates its amplitude times G. */
    public BoundaryValueProblem pointSource(Point position, Complex amplitude) {
        Locator.Nearest nearest = new Locator(contour.region()).nearest(position);
        if (!nearest.inFluid() || nearest.distance() < 1e-9 * contour.perimeter()) {
            throw new InputException(
                    "the source at " + position + " is not within the fluid",
                    "Move it off the boundary, into the fluid");
        }
        sources.add(new Excitation(false, position));
        amplitudes.add(amplitude);
        return this;
    }

    /**
     * Lets the walls go on beyond the ports. Each end then has a flux φ = −c₁∂ₛp as an unknown, with φ/δ_V + a p = 0, and
     * {@link Discretization#portMap} has one more input and output for it.
     */
    public BoundaryValueProblem withCornerUnknowns() {
        cornerUnknowns = true;
        return this;
    }

    /** Returns the second-kind equations, or throws an {@link InputException} that says why they do not cover the outline. */
    public Discretization secondKind() {
        return secondKind(true);
    }

    /** Returns the second-kind equations with no fins, which are ill-conditioned and inaccurate; this shows what the fins do. */
    public Discretization secondKindWithoutFins() {
        return secondKind(false);
    }

    /** Returns the direct formulation's equations, which cover every outline. */
    public Discretization direct() {
        BoundaryLaw law = law(SERVICES.get().getInstance(DirectFormulation.class));
        return new Discretization(
                law,
                DirectSystem.of(law, workers),
                new Data(Map.copyOf(portData), List.copyOf(amplitudes)),
                algebra,
                workers);
    }

    private Discretization secondKind(boolean fins) {
        BoundaryLaw law = law(SERVICES.get().getInstance(SecondKindFormulation.class));
        return new Discretization(
                law,
                new SecondKindSystem(law, fins, workers),
                new Data(Map.copyOf(portData), List.copyOf(amplitudes)),
                algebra,
                workers);
    }

    private BoundaryLaw law(Formulation formulation) {
        var conditions = new Conditions(Geometry.PLANAR, medium, frequency, tolerance);
        formulation.objection(contour, conditions).ifPresent(reason -> {
            throw new InputException(
                    "the " + formulation.name() + " formulation does not cover this outline: " + reason,
                    "Use the direct formulation");
        });
        Region region = contour.region();
        var vertices = new Vertices(contour, conditions);
        List<Singularity> singularities = vertices.ownSingularities();
        sources.forEach(source -> singularities.add(Singularity.pole(source.vector(), 0, 1)));
        Map<Integer, WallEnd> ends = new HashMap<>();
        Map<Integer, PortBasis> bases = new HashMap<>();
        var mesher = new Mesher(Resolution.pointwise(tolerance), conditions.wavenumber(), List.of(), List.of());
        for (int index = 0; index < region.edges().size(); index++) {
            Edge edge = region.edge(index);
            Edge before = region.edge(region.previous(index));
            if (edge.isPort()) {
                WallFunction data = portData.get(index);
                var scaled = new PartMesher(contour, conditions).data(index, data == null ? List.of() : List.of(data));
                bases.put(index, PortBasis.nodal(mesher.edge(contour, index, scaled)));
            }
            if (edge.isPort() || before.isPort()) {
                addCorner(vertices, index, singularities);
                ends.put(
                        index,
                        cornerUnknowns && (WallTraits.hasLayer(edge) || WallTraits.hasLayer(before))
                                ? WallEnd.LINKED
                                : WallEnd.FREE);
            }
        }
        PartProblem coarse = formulation.discretize(
                contour,
                conditions,
                new Surroundings(bases, ends, Set.of(), singularities, List.of(), List.copyOf(sources)));
        Map<Integer, PortBasis> everyNode = new HashMap<>();
        bases.keySet().forEach(port -> everyNode.put(port, PortBasis.nodal(coarse.division(port))));
        return new BoundaryLaw(
                coarse.with(
                        new Surroundings(everyNode, ends, Set.of(), singularities, List.of(), List.copyOf(sources))),
                frequency,
                robin);
    }

    private void addCorner(Vertices vertices, int vertex, List<Singularity> singularities) {
        Region region = contour.region();
        int before = region.previous(vertex);
        Corners.Side first = region.edge(before).isPort() ? Vertices.ROBIN : vertices.side(before, false);
        Corners.Side second = region.edge(vertex).isPort() ? Vertices.ROBIN : vertices.side(vertex, true);
        double angle = vertices.angle(vertex);
        double room = Math.min(vertices.room(vertex), 2 / robin.abs());
        Singularity.Growth growth = Corners.growth(angle, first, second, room, Corners.reach(angle));
        if (growth != null) {
            singularities.add(new Singularity(vertices.position(vertex), 0, growth));
        }
        // Data that do not suit the neighbouring wall or port leave at least r log r.
        singularities.add(new Singularity(
                vertices.position(vertex), 0, Singularity.Growth.power(room, 1, 1, Corners.reach(angle))));
    }
}
