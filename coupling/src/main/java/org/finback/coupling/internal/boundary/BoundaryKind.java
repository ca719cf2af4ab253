package org.finback.coupling.internal.boundary;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.mesh.Contour;
import org.finback.coupling.internal.junctions.Forms;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartKind;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.kind.ToleranceLimits;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.map.Formulation;
import org.finback.subdomains.internal.part.DrawnFootprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Surroundings;
import org.slf4j.LoggerFactory;

/** Parts of fluid, each solved by the first formulation that covers it. */
public final class BoundaryKind implements PartKind {
    /**
     * Exact layers converge slowly at corners, and leave out terms in (kδ)², which is 4e-5 in air at 20 kHz. Below 1e-7 their corners need
     * panels that lose more to rounding than they gain. No mesh rule foresees how much a device magnifies the errors there.
     */
    private static final ToleranceLimits THERMOVISCOUS = new ToleranceLimits(1e-4, 1e-7, true);

    private final List<Formulation> formulations;
    private final LinearAlgebra algebra;

    /** A shape is meshed for many frequencies, but the user is told of the choice once. */
    private final Map<Contour, Formulation> chosen = Collections.synchronizedMap(new WeakHashMap<>());

    /** Takes the formulations in the order of preference; the last covers every part. */
    public BoundaryKind(List<Formulation> formulations, LinearAlgebra algebra) {
        this.formulations = formulations;
        this.algebra = algebra;
    }

    /** A fill has a wavelength of its own, so such a part is checked when it is meshed. */
    @Override
    public void checkSize(Layout.Part part, Medium medium, double highestFrequency) {
        if (part.fill().isEmpty()) {
            SizeLimits.checkDrawn(part.name(), part.outline(), medium, highestFrequency);
        }
    }

    @Override
    public double meshingSeconds(Layout.Part part, double wavelength) {
        return SizeLimits.meshingSeconds(part.outline(), wavelength);
    }

    @Override
    public List<Footprint> cut(Layout.Part part, double wavelength) {
        var drawn = (DrawnFootprint) part.footprint();
        return Halving.of(drawn.outline(), wavelength).stream()
                .<Footprint>map(piece -> new DrawnFootprint(piece, drawn.geometry()))
                .toList();
    }

    @Override
    public ToleranceLimits limits(Layout.Part part) {
        return part.outline().has(Wall.Type.THERMOVISCOUS) ? THERMOVISCOUS : ToleranceLimits.NONE;
    }

    @Override
    public boolean needsStubs() {
        return false;
    }

    @Override
    public PartGroup gather(Pieces pieces, List<Integer> own, Demand demand) {
        own.forEach(piece -> SizeLimits.checkEdges(
                pieces.all().get(piece).name(), pieces.all().get(piece).outline()));
        return new BoundaryGroup(this, pieces.layout(), new Forms(pieces, own), own);
    }

    /** Meshes a site. */
    PartModel model(PartSite site, Contour contour, Surroundings surroundings) {
        Formulation formulation = chosen.computeIfAbsent(contour, unused -> choose(site, contour));
        PartProblem problem = formulation.discretize(contour, site.conditions(), surroundings);
        SizeLimits.checkMemory(site.part(), problem.unknowns(), formulation.bytes(problem));
        return new BoundaryPart(site, formulation, problem, algebra);
    }

    private Formulation choose(PartSite site, Contour contour) {
        Formulation general = formulations.get(formulations.size() - 1);
        for (Formulation formulation : site.stub() ? List.<Formulation>of() : formulations) {
            Optional<String> objection = formulation.objection(contour, site.conditions());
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
