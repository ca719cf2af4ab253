package org.finback.subdomains.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Mesher;
import org.finback.core.internal.mesh.Resolution;
import org.finback.core.internal.mesh.Singularity;
import org.finback.core.internal.region.Edge;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.PortBasis;

/** Divides a part's edges, with the shortest wave that its walls can guide and the data that they carry. */
public final class PartMesher {

    /** The places along an edge at which a datum's size is taken. */
    private static final int SAMPLES = 33;

    /** Below this a value is near underflow, and its digits are noise. */
    private static final double NEGLIGIBLE = 1e-250;

    /**
     * With exact layers, the panels at a corner end at this share of the layer or of the smallest feature. Below a tolerance of 1e-4 the
     * share falls with it.
     */
    private static final double COARSEST = 1e-3;

    /** That layer or feature counts as at least this many lengths ν/c. Panels near ν/c feel terms that the equations leave out, which are noise to a fit. */
    private static final double LEAST_SCALE = 4500;

    /** On panels below this share of a layer, rounding outgrows what they gain. */
    private static final double FINEST_IN_LAYERS = 6e-6;

    private final Contour contour;
    private final Conditions conditions;

    public PartMesher(Contour contour, Conditions conditions) {
        this.contour = contour;
        this.conditions = conditions;
    }

    /** Meshes with more singularities than the field's own if the densities have them. */
    public PartProblem problem(Surroundings surroundings, Resolution resolution, List<Singularity> more) {
        List<Singularity> singularities = new ArrayList<>(surroundings.singularities());
        singularities.addAll(more);
        if (contour.region().has(Wall.Type.THERMOVISCOUS)) {
            singularities.addAll(new Vertices(contour, conditions).ofVelocityEquation());
        }
        List<Point> probes = new ArrayList<>(surroundings.probes());
        // A symmetric mesh halves the work, which repays the few nodes that it adds.
        Optional<Reflection> reflection = Reflection.of(contour, conditions.space(), surroundings.bases());
        reflection.map(Reflection::motion).ifPresent(mirror -> {
            singularities.addAll(
                    singularities.stream().map(one -> one.moved(mirror)).toList());
            probes.addAll(probes.stream().map(mirror::apply).toList());
        });
        var mesher = new Mesher(resolution, wavenumber(), singularities, probes);
        List<Division> divisions = new ArrayList<>();
        for (int index = 0; index < contour.region().edges().size(); index++) {
            Edge edge = contour.region().edge(index);
            PortBasis basis = surroundings.bases().get(index);
            if (basis != null) {
                divisions.add(mesher.port(contour, index, basis.division()));
            } else {
                divisions.add(edge.isMeshed() ? mesher.edge(contour, index, data(index)) : Division.NONE);
            }
        }
        reflection.ifPresent(mirror -> mirror.impose(divisions));
        if (conditions.enriched()) {
            divisions.replaceAll(Division::enriched);
        }
        return new PartProblem(contour, conditions, surroundings, divisions, mesher.unresolved());
    }

    /** How finely the field must be resolved. In a gap narrower than a layer, the flow is a small difference of large terms. */
    public Resolution resolution() {
        if (!contour.region().has(Wall.Type.THERMOVISCOUS)) {
            return Resolution.averaged(conditions.tolerance());
        }
        Medium medium = conditions.fluid().medium();
        // δ²k/2 is ν/c.
        double least = LEAST_SCALE * Math.pow(medium.viscousLayer(1), 2) * medium.wavenumber(1) / 2;
        double scale = Math.max(
                least, Math.min(Math.sqrt(conditions.thinnestLayer() * conditions.thickestLayer()), smallest()));
        double finest = Math.max(
                FINEST_IN_LAYERS * conditions.thickestLayer(),
                scale * Math.min(COARSEST, COARSEST * conditions.tolerance() / 1e-4));
        return Resolution.layered(
                conditions.tolerance() * Math.sqrt(flowShare(contour, conditions.thickestLayer())), finest);
    }

    /** The narrowest gap or the shortest edge. */
    private double smallest() {
        return IntStream.range(0, contour.region().edges().size())
                .mapToDouble(contour::length)
                .reduce(contour.narrowest(), Math::min);
    }

    /** The share of the inviscid flow that is left in the narrowest gap: (gap/δ)²/6 if that is small. */
    static double flowShare(Contour contour, double layer) {
        return Math.min(1, Math.pow(contour.narrowest() / layer, 2) / 6);
    }

    /** That of free waves, or of slower ones that cling to a wall or crawl between two that yield or drag. */
    public double wavenumber() {
        double k = conditions.wavenumber();
        double largest = k;
        if (contour.region().has(Wall.Type.THERMOVISCOUS) && Double.isFinite(contour.narrowest())) {
            largest = new Fluid(conditions.fluid().medium(), Fill.slit(contour.narrowest()))
                    .wavenumber(conditions.band().high())
                    .abs();
        }
        for (int index = 0; index < contour.region().edges().size(); index++) {
            Wall wall = contour.region().edge(index).wall();
            if (wall == null || (wall.type() != Wall.Type.IMPEDANCE && wall.type() != Wall.Type.GENERALIZED)) {
                continue;
            }
            double[] telling = Stream.of(wall.c1(), wall.c2())
                    .flatMapToDouble(function -> Arrays.stream(conditions.telling(function, 5)))
                    .distinct()
                    .toArray();
            for (double frequency : telling) {
                var walls = new Walls(contour.region(), conditions.fluid(), frequency);
                for (int sample = 0; sample <= (WallTraits.isUniform(wall) ? 0 : 8); sample++) {
                    largest = Math.max(
                            largest,
                            guided(
                                    walls.at(wall.c1(), index, sample / 8.0),
                                    walls.at(wall.c2(), index, sample / 8.0),
                                    k));
                }
            }
        }
        return largest;
    }

    /** A wave exp(κn − iβs) has β² = k² + κ² and c₁β² = c₂ + κ. One that dies within a wavelength stays near the corners. */
    private double guided(Complex c1, Complex c2, double k) {
        List<Complex> decays = List.of(c2.negate());
        if (c1.abs() > 0) {
            Complex root = Complex.ONE
                    .subtract(c1.multiply(4).multiply(c1.multiply(k * k).subtract(c2)))
                    .sqrt();
            decays = List.of(
                    Complex.ONE.add(root).divide(c1.multiply(2)),
                    Complex.ONE.subtract(root).divide(c1.multiply(2)));
        }
        double largest = k;
        for (Complex decay : decays) {
            Complex along = decay.multiply(decay).add(k * k).sqrt();
            if (decay.getReal() > 0 && Math.abs(along.getImaginary()) < 0.6 * Math.abs(along.getReal())) {
                largest = Math.max(largest, along.abs());
            }
        }
        if (c2.getReal() < 0 && !contour.region().unbounded()) {
            largest = Math.max(largest, Math.sqrt(k * k - c2.getReal() * contour.perimeter() / contour.area()));
        }
        return largest;
    }

    private List<DoubleFunction<Point>> data(int edge) {
        Wall wall = contour.region().edge(edge).requireWall();
        return data(edge, List.of(wall.c1(), wall.c2(), wall.f()));
    }

    /** Those of some functions that vary along an edge, each scaled to a size of 1. */
    public List<DoubleFunction<Point>> data(int edge, List<WallFunction> functions) {
        List<DoubleFunction<Point>> data = new ArrayList<>();
        for (WallFunction function : functions) {
            for (double frequency : Wall.isUniform(function) ? new double[0] : conditions.telling(function, 1)) {
                scaled(function, edge, new Walls(contour.region(), conditions.fluid(), frequency))
                        .ifPresent(data::add);
            }
        }
        return data;
    }

    private static Optional<DoubleFunction<Point>> scaled(WallFunction function, int edge, Walls walls) {
        double size = IntStream.range(0, SAMPLES)
                .mapToDouble(sample ->
                        walls.at(function, edge, (sample + 0.5) / SAMPLES).abs())
                .max()
                .orElseThrow();
        return size < NEGLIGIBLE
                ? Optional.empty()
                : Optional.of(parameter -> {
                    Complex value = walls.at(function, edge, parameter);
                    return new Point(value.getReal() / size, value.getImaginary() / size);
                });
    }
}
