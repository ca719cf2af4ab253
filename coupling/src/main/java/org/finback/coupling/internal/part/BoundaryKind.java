package org.finback.coupling.internal.part;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.problem.Fluid;
import org.finback.subdomains.internal.problem.PartProblem;
import org.slf4j.LoggerFactory;

/** Parts of fluid, each solved by the first formulation that covers it. */
public final class BoundaryKind implements PartKind {
    private final List<Formulation> formulations;
    private final LinearAlgebra algebra;

    /** A shape is meshed for many frequencies, but the user is told of the choice once. */
    private final Map<Contour, Formulation> chosen = Collections.synchronizedMap(new WeakHashMap<>());

    /** Takes the formulations in the order of preference; the last covers every part. */
    public BoundaryKind(List<Formulation> formulations, LinearAlgebra algebra) {
        this.formulations = formulations;
        this.algebra = algebra;
    }

    @Override
    public Optional<PartModel> model(PartSite site) {
        if (Fluid.of(site.conditions().medium(), site.interior()).isEmpty()) {
            return Optional.empty();
        }
        Formulation formulation = chosen.computeIfAbsent(site.contour(), contour -> choose(site));
        PartProblem problem = formulation.discretize(site.contour(), site.conditions(), site.surroundings());
        return Optional.of(new BoundaryPart(site, formulation, problem, algebra));
    }

    private Formulation choose(PartSite site) {
        Formulation general = formulations.get(formulations.size() - 1);
        for (Formulation formulation : site.stub() ? List.<Formulation>of() : formulations) {
            Optional<String> objection = formulation.objection(site.contour(), site.conditions());
            if (objection.isEmpty()) {
                return formulation;
            }
            LoggerFactory.getLogger(BoundaryKind.class)
                    .info(
                            "Part {} takes the {} formulation, as the {} one does not cover it: {}.",
                            site.part(),
                            general.name(),
                            formulation.name(),
                            objection.get());
        }
        return general;
    }
}
