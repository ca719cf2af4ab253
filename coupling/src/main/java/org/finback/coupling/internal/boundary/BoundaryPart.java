package org.finback.coupling.internal.boundary;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.wall.Dependence;
import org.finback.coupling.internal.kind.Interpolable;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartFields;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.coupling.internal.kind.Singular;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.problem.PartProblem;

/** A meshed outline, whose map comes from a boundary integral equation. */
public final class BoundaryPart implements PartModel {
    private final PartSite site;
    private final Formulation formulation;
    private final PartProblem problem;
    private final Outputs outputs;
    private final LinearAlgebra algebra;
    private final String key;
    private final Lazy<String> outputsKey;

    BoundaryPart(PartSite site, Formulation formulation, PartProblem problem, LinearAlgebra algebra) {
        this(
                site,
                formulation,
                problem,
                formulation.name() + problem.name(),
                new Outputs(problem, List.of(), false),
                algebra);
    }

    private BoundaryPart(
            PartSite site,
            Formulation formulation,
            PartProblem problem,
            String key,
            Outputs outputs,
            LinearAlgebra algebra) {
        this.site = site;
        this.formulation = formulation;
        this.problem = problem;
        this.key = key;
        this.outputs = outputs;
        this.algebra = algebra;
        outputsKey = new Lazy<>(() -> outputs.key(key));
    }

    public PartProblem problem() {
        return problem;
    }

    Outputs outputs() {
        return outputs;
    }

    MapSource maps() {
        return site.maps();
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String outputsKey() {
        return outputsKey.get();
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
    public PartModel probedAt(List<Point3> points) {
        return new BoundaryPart(
                site,
                formulation,
                problem,
                key,
                outputs.probedAt(points.stream().map(Point3::inPlane).toList()),
                algebra);
    }

    @Override
    public PartModel withForces() {
        return new BoundaryPart(site, formulation, problem, key, outputs.withForces(), algebra);
    }

    @Override
    public Optional<PartMesh> mesh() {
        return Optional.of(new BoundaryMesh(formulation, problem));
    }

    @Override
    public PartResponse at(double frequency) {
        PortMap map = maps().map(job(frequency));
        return outputs.rows().response(map.rows(), outputs.direct(frequency, map.rows().numCols), map.gain());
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
    public Optional<PartFields> fields() {
        return Optional.of(new BoundaryFields(this, algebra));
    }

    MapSource.Job job(double frequency) {
        var law = new Lazy<>(() -> new BoundaryLaw(problem, frequency));
        return new MapSource.Job(
                site,
                this,
                frequency,
                () -> located(frequency, () -> formulation.solve(law.get())),
                map -> outputs.of(law.get(), map, algebra),
                // The entries of exact boundary layers span too many orders of magnitude.
                !problem.hasExactLayers());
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
