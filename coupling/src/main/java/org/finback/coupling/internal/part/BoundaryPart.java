package org.finback.coupling.internal.part;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.geometry.Edge;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.wall.Dependence;
import org.finback.coupling.internal.fit.Blend;
import org.finback.kernels.internal.layers.Green;
import org.finback.subdomains.internal.field.ForceRows;
import org.finback.subdomains.internal.field.PartField;
import org.finback.subdomains.internal.field.ProbeRows;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/** A meshed outline, whose map comes from a boundary integral equation. */
public final class BoundaryPart implements PartModel {
    private static final int AMBIENT_PLACES = 8;

    private final PartSite site;
    private final Formulation formulation;
    private final PartProblem problem;
    private final List<Point> probes;
    private final boolean forces;
    private final LinearAlgebra algebra;
    private final String key;
    private final Lazy<ProbeRows> probeRows;
    private final Lazy<TravelTimes> travelTimes;

    /** An exact map, and the pressure at the probes that follows from it. */
    record Probed(ItiMap map, ZMatrixRMaj probes, ZMatrixRMaj ambient, ZMatrixRMaj forces) {}

    BoundaryPart(
            PartSite site,
            Formulation formulation,
            PartProblem problem,
            List<Point> probes,
            boolean forces,
            LinearAlgebra algebra) {
        this.forces = forces;
        this.site = site;
        this.formulation = formulation;
        this.problem = problem;
        this.probes = probes;
        this.algebra = algebra;
        key = formulation.name() + problem.name();
        probeRows = new Lazy<>(() -> new ProbeRows(problem, probes));
        travelTimes = new Lazy<>(() -> new TravelTimes(problem, probes));
    }

    public PartProblem problem() {
        return problem;
    }

    List<Point> probes() {
        return probes;
    }

    TravelTimes travelTimes() {
        return travelTimes.get();
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public boolean isLasting() {
        return problem.isNamed();
    }

    @Override
    public int connections() {
        return problem.columns().connections();
    }

    @Override
    public PartModel probedAt(List<Point> points) {
        return new BoundaryPart(site, formulation, problem, points, forces, algebra);
    }

    @Override
    public PartModel withForces() {
        return new BoundaryPart(site, formulation, problem, probes, true, algebra);
    }

    /** The number of rows of forces. */
    int forces() {
        return forces ? problem.columns().firstSource() - connections() : 0;
    }

    @Override
    public Optional<PartMesh> mesh() {
        return Optional.of(new PartMesh(
                formulation.name(),
                problem.unknowns(),
                formulation.bytes(problem),
                problem.isResolved(),
                formulation.leaks()));
    }

    @Override
    public PartResponse at(double frequency) {
        Probed probed = solve(frequency);
        return new PartResponse(
                probed.map.response(),
                probed.probes,
                direct(frequency),
                probed.ambient,
                probed.forces,
                probed.map.gain());
    }

    /** A table has kinks, which no rational function follows. */
    @Override
    public Optional<Interpolable> interpolable() {
        boolean kinked = problem.region().edges().stream()
                .filter(Edge::isWall)
                .flatMap(edge -> WallTraits.functions(edge.requireWall()).stream())
                .anyMatch(function -> Dependence.course(function) == Dependence.Course.KINKED);
        return kinked ? Optional.empty() : Optional.of(new BoundarySamples(this));
    }

    @Override
    public Optional<PartFields> fields(List<Blend> blends) {
        List<Lazy<BoundaryLaw>> laws =
                blends.stream().map(blend -> law(blend.frequency())).toList();
        return Optional.of(inputs -> {
            SortedMap<Double, ZMatrixRMaj> weighted = new TreeMap<>();
            for (int place = 0; place < blends.size(); place++) {
                Blend blend = blends.get(place);
                for (int sample = 0; sample < blend.samples().length; sample++) {
                    Complex factor = blend.factor(sample);
                    Matrices.insert(
                            Matrices.scale(
                                    factor.getReal(),
                                    factor.getImaginary(),
                                    travelTimes()
                                            .delayed(inputs.get(place), blend.samples()[sample], blend.frequency())),
                            weighted.computeIfAbsent(
                                    blend.samples()[sample],
                                    unused -> new ZMatrixRMaj(problem.columns().count(), blends.size())),
                            0,
                            place);
                }
            }
            var unknowns = new ZMatrixRMaj(problem.unknowns(), blends.size());
            weighted.forEach((sampled, shares) ->
                    algebra.multiplyAdd(1, map(sampled, law(sampled)).boundary(), shares, unknowns));
            return place -> new PartField(
                    laws.get(place).get(), Matrices.block(unknowns, 0, place, unknowns.numRows, 1), inputs.get(place));
        });
    }

    Probed solve(double frequency) {
        Lazy<BoundaryLaw> law = law(frequency);
        ItiMap map = map(frequency, law);
        var ambient = new ZMatrixRMaj(ambientPlaces(), map.boundary().numCols);
        for (int place = 0; place < ambient.numRows; place++) {
            int node = problem.mesh().nodeAlong((place + 0.5) / ambient.numRows);
            SparseRows pressure = law.get().pressure();
            for (int entry = 0; entry < pressure.size(node); entry++) {
                if (pressure.column(node, entry) < problem.nodes()) {
                    Matrices.addRow(
                            pressure.real(node, entry),
                            pressure.imaginary(node, entry),
                            map.boundary(),
                            pressure.column(node, entry),
                            ambient,
                            place);
                }
            }
        }
        return new Probed(
                map,
                probeRows.get().of(map, law, algebra),
                ambient,
                forces ? ForceRows.of(law.get(), map) : new ZMatrixRMaj(0, ambient.numCols));
    }

    /** In open air a distant probe is quiet, but so are the errors that reach it. */
    int ambientPlaces() {
        return probes.isEmpty() || problem.region().unbounded() ? 0 : AMBIENT_PLACES;
    }

    /** What the sources send straight to the probes whose rows leave it out. */
    ZMatrixRMaj direct(double frequency) {
        var direct = new ZMatrixRMaj(probes.size(), problem.columns().count());
        List<Excitation> sources = problem.surroundings().sources();
        if (!sources.isEmpty()) {
            Green green = problem.green(frequency);
            for (int probe = 0; probe < probes.size(); probe++) {
                for (int source = 0; source < sources.size() && probeRows.get().lacksDirectField(probe); source++) {
                    Matrices.add(
                            direct,
                            probe,
                            problem.columns().firstSource() + source,
                            sources.get(source).field(green, probes.get(probe)));
                }
            }
        }
        return direct;
    }

    private Lazy<BoundaryLaw> law(double frequency) {
        return new Lazy<>(() -> new BoundaryLaw(problem, frequency));
    }

    private ItiMap map(double frequency, Lazy<BoundaryLaw> law) {
        return site.maps()
                .get(
                        site,
                        this,
                        frequency,
                        () -> located(frequency, () -> formulation.solve(law.get())),
                        () -> located(frequency, () -> formulation.hiddenGain(problem, frequency)));
    }

    private <T> T located(double frequency, Supplier<T> solve) {
        try {
            return solve.get();
        } catch (SingularSystemException singular) {
            throw Singular.part(site.part(), frequency);
        } catch (InputException bad) {
            throw bad.at("parts." + site.part());
        }
    }
}
