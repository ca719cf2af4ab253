package org.finback.subdomains.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.finback.kernels.internal.green.BaffledGreen;
import org.finback.kernels.internal.green.Green;
import org.finback.kernels.internal.green.RadiatingGreen;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;

/** A meshed part with its port bases: all that decides its map, but for the frequency within its band. */
public final class PartProblem {
    /**
     * An integral may err by this share of the tolerance, which leaves nearly all of that to the mesh. It is empirical, and the benchmark
     * "survey" holds it to account.
     */
    private static final double INTEGRAL_SHARE = 0.01;

    /** Fits start at 0.05 of the tolerance, so an error that changes with frequency is held some fifteen times below that. */
    private static final double FITTED_INTEGRAL_SHARE = 0.003;

    /**
     * A corner's polynomial may err this many times more than a leak may, since its error oscillates. It is empirical, and the benchmarks
     * "survey" and "sweep-survey" hold it to account.
     */
    private static final double OSCILLATING_ALLOWANCE = 30;

    /** It never gets more than this share of the tolerance. */
    private static final double MOST_CORNER_SHARE = 0.1;

    /** With exact layers, terms cancel to about this share of their size at a corner. The benchmark "layer-survey" holds it to account. */
    private static final double LAYERED_CANCELLATION = 1e-6;

    private final Contour contour;
    private final boolean exactLayers;
    private final Conditions conditions;
    private final Surroundings surroundings;
    private final List<Division> divisions;
    private final Optional<Point> unresolved;
    private final int nodes;
    private final Lazy<Mesh> mesh;
    private final Lazy<Columns> columns;
    private final Lazy<Locator> locator;
    private final Lazy<LayeredNodes> layered;
    private final Lazy<Optional<Mirror>> mirror;
    private final Map<Integer, double[][]> modes = new ConcurrentHashMap<>();

    PartProblem(
            Contour contour,
            Conditions conditions,
            Surroundings surroundings,
            List<Division> divisions,
            Optional<Point> unresolved) {
        this.contour = contour;
        exactLayers = contour.region().has(Wall.Type.THERMOVISCOUS);
        this.conditions = conditions;
        this.surroundings = surroundings;
        this.divisions = divisions;
        this.unresolved = unresolved;
        nodes = divisions.stream().mapToInt(Division::nodes).sum();
        mesh = new Lazy<>(() -> new Mesh(contour.region(), divisions));
        columns = new Lazy<>(() -> surroundings.columns(contour.region()));
        layered = new Lazy<>(() -> new LayeredNodes(mesh(), surroundings.layered(), conditions.thickestLayer()));
        locator = new Lazy<>(() -> new Locator(contour.region()));
        mirror = new Lazy<>(() -> Reflection.of(contour, conditions.space(), surroundings.bases())
                .flatMap(reflection -> Mirror.of(this, reflection)));
    }

    /** The same mesh with other port bases, which its ports' divisions must refine. */
    public PartProblem with(Surroundings other) {
        return new PartProblem(contour, conditions, other, divisions, unresolved);
    }

    public Contour contour() {
        return contour;
    }

    public Region region() {
        return contour.region();
    }

    public Conditions conditions() {
        return conditions;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public PortBasis basis(int port) {
        return Objects.requireNonNull(surroundings.bases().get(port));
    }

    /** A port's functions at its nodes, [mode][node], which must not be written to. */
    public double[][] modes(int port) {
        return modes.computeIfAbsent(port, unused -> basis(port).valuesOn(division(port)));
    }

    public Division division(int edge) {
        return divisions.get(edge);
    }

    public int nodes() {
        return nodes;
    }

    public boolean hasExactLayers() {
        return exactLayers;
    }

    public LayeredNodes layered() {
        return layered.get();
    }

    /** One for each node, and then the shear and the heat at each node that exact boundary layers reach. */
    public int unknowns() {
        return nodes + (hasExactLayers() ? 2 * layered().count() : 0);
    }

    /** A place where the mesh could not be made as fine as the tolerance asks. */
    public Optional<Point> unresolved() {
        return unresolved;
    }

    public Mesh mesh() {
        return mesh.get();
    }

    public Columns columns() {
        return columns.get();
    }

    public Locator locator() {
        return locator.get();
    }

    public Optional<Mirror> mirror() {
        return mirror.get();
    }

    public Walls walls(double frequency) {
        return new Walls(region(), conditions.fluid(), frequency);
    }

    /** The error allowed in an integral. Within a band it is noise to a fit too. */
    public double accuracy(double frequency) {
        return Math.max(
                1e-15,
                (conditions.band().low() < conditions.band().high() ? FITTED_INTEGRAL_SHARE : INTEGRAL_SHARE)
                        * conditions.tolerance()
                        * compliance(frequency));
    }

    /** That of the quadrature rules of its equations. It is one for the band, as rules that changed with frequency would be noise to a fit. */
    public double ruleAccuracy() {
        return Math.max(
                1e-15,
                INTEGRAL_SHARE
                        * conditions.tolerance()
                        * compliance(conditions.band().low()));
    }

    /**
     * The error allowed in a polynomial that stands for a field along a corner's panels. It is one for the band, so it is no noise. And it
     * oscillates over a small share of the boundary, so it leaks far less than an integral's.
     */
    public double cornerCutOff() {
        return Math.max(
                1e-14,
                conditions.tolerance()
                        * Math.min(
                                MOST_CORNER_SHARE,
                                OSCILLATING_ALLOWANCE
                                        * compliance(conditions.band().low())));
    }

    /** An error acts as a leak, so it must be small beside the part's own compliance k²A. A narrow gap or a thin plate magnifies it. */
    private double compliance(double frequency) {
        if (hasExactLayers()) {
            // Its equations conserve mass whatever their errors, but their terms cancel in a gap and at a corner.
            return LAYERED_CANCELLATION
                    * PartMesher.flowShare(contour, conditions.fluid().medium().viscousLayer(frequency));
        }
        double k = conditions.wavenumber(frequency);
        double whole = region().unbounded() ? k * contour.perimeter() / 10 : k * k * contour.area();
        return Math.min(Math.min(1, whole), k * contour.narrowest()) * Math.min(1, 10 * contour.slenderness(k));
    }

    /** The wavenumbers over which near integrals can be kept: those of a band, in a fluid that is not damped. */
    public Optional<NearTable.Range> nearRange() {
        Band band = conditions.band();
        double perHertz = conditions.wavenumber() / band.high();
        return band.low() < band.high() && !conditions.fluid().isDamped()
                ? Optional.of(new NearTable.Range(
                        perHertz * band.low(),
                        conditions.wavenumber(),
                        k -> radiating(k / perHertz),
                        ruleAccuracy(),
                        accuracy(band.high())))
                : Optional.empty();
    }

    public Green green(double frequency) {
        return conditions.fluid().isDamped()
                ? conditions
                        .space()
                        .damped(conditions.fluid().wavenumber(frequency).multiply(Complex.I), accuracy(frequency))
                : radiating(frequency);
    }

    /** That of a fluid that is not damped, as open air never is. */
    public RadiatingGreen radiating(double frequency) {
        RadiatingGreen free = conditions.space().green(conditions.wavenumber(frequency), accuracy(frequency));
        return region().baffle()
                .<RadiatingGreen>map(plane -> new BaffledGreen(free, plane))
                .orElse(free);
    }

    /** The area per length of boundary at a point. */
    public double measure(Point point) {
        return conditions.space().measure(point);
    }

    /** The area that a node stands for. */
    public double area(int panel, int node) {
        return mesh().panel(panel).weight(node) * measure(mesh().panel(panel).position(node));
    }

    /** Whether {@link #name} means the same in another process. */
    public boolean isNamed() {
        return region().edges().stream().allMatch(edge -> !edge.isWall() || WallTraits.isNamed(edge.requireWall()));
    }

    /** Equal only for problems with the same maps. Probes and neighbours count only as far as they shape the mesh. */
    public String name() {
        var print = new Fingerprint();
        print.add(conditions.space().key()).add(conditions.fluid().identity());
        print.addExactly(conditions.band().low())
                .addExactly(conditions.band().high())
                .addExactly(conditions.tolerance());
        if (hasExactLayers()) {
            // Releases solved such parts by other equations, for other unknowns.
            print.add("velocity equations");
        }
        double size = contour.perimeter();
        print.add(CanonicalPose.name(region()));
        for (int index = 0; index < divisions.size(); index++) {
            print.add(divisions.get(index))
                    .add(surroundings.ends().getOrDefault(index, WallEnd.FREE).name());
            print.add(
                    region().edge(index).isPort()
                            ? basis(index).name() + (surroundings.layered().contains(index) ? " layered" : "")
                            : "");
        }
        for (Excitation source : surroundings.sources()) {
            print.add(source.planeWave() ? 1 : 0).add(source.vector(), source.planeWave() ? 1 : size);
        }
        return print.finish();
    }
}
