package org.finback.solids.internal.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.layout.Layout;
import org.finback.solids.internal.body.Body;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.part.SolidFootprint;
import org.finback.solids.internal.tetrahedra.ElementFinder;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Triangle;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.problem.Band;

/** Tells where the equations of a device's solids may not describe it. */
record SolidWarnings(Joints joints, Band band) {
    /** Lossy walls need a gap of this many of the thicker boundary layer. A gap is measured in so many steps. */
    private static final double LAYERS = 5;

    private static final int STEPS = 20;

    /** A neighbour's symmetry is tried at about so many points, to this share of its size. */
    private static final int POINTS = 200;

    private static final double SYMMETRIC = 2e-3;

    List<String> of(List<Integer> pieces) {
        List<String> warnings = new ArrayList<>();
        Set<Body> measured = new HashSet<>();
        for (int piece : pieces) {
            if (joints.part(piece).footprint() instanceof SolidFootprint solid) {
                if (measured.add(solid.body())) {
                    narrowGap(joints.part(piece), solid).ifPresent(warnings::add);
                }
                if (solid.body().sector().symmetry().copies() > 1) {
                    solid.ports().stream()
                            .flatMap(port -> unsymmetric(solid, new Layout.Port(piece, port.name())).stream())
                            .forEach(warnings::add);
                }
            }
        }
        return warnings;
    }

    /** It steps into the air from the middle of each lossy facet. */
    private Optional<String> narrowGap(Layout.Part part, SolidFootprint solid) {
        Medium medium = part.fill()
                .flatMap(Fill::medium)
                .orElse(joints.pieces().layout().medium());
        double layer = Math.max(medium.viscousLayer(band.low()), medium.thermalLayer(band.low()));
        TetMesh mesh = solid.body().whole().mesh();
        ElementFinder finder = solid.body().whole().finder();
        BiPredicate<TetMesh.Facet, Integer> blocked = (facet, step) -> {
            Point3 point = mesh.middle(facet).minus(mesh.normal(facet).times(LAYERS * layer * step / STEPS));
            return finder.find(point).filter(spot -> spot.distance() == 0).isEmpty();
        };
        return solid.laws().stream()
                .filter(law -> law.placed().type() == Wall.Type.LOSSY)
                .flatMap(law -> solid.body().facets(FaceRole.ofWall(law.drawn())).stream())
                .filter(facet -> blocked.test(facet, STEPS))
                .map(facet -> Map.entry(
                        facet,
                        IntStream.rangeClosed(1, STEPS)
                                .filter(step -> blocked.test(facet, step))
                                .findFirst()
                                .orElseThrow()))
                .min(Map.Entry.comparingByValue())
                .map(
                        gap -> "Part " + part.name() + " has a gap of about "
                                + Phrases.length(LAYERS * layer * gap.getValue() / STEPS, 2) + " at "
                                + Phrases.point(part.toDevice().apply(mesh.middle(gap.getKey())))
                                + ", which is under five boundary layers at " + Phrases.number(band.low(), 5)
                                + " Hz. Lossy walls are not accurate there. Make the gap a part of its own, with a fill of a slit or a capillary.");
    }

    private Optional<String> unsymmetric(SolidFootprint solid, Layout.Port port) {
        String name = joints.part(port.part()).name();
        if (joints.isModal(port)) {
            double cutOn =
                    FaceBasis.polynomials(joints.face(port), 5).higherModes().cutOn()[0]
                            / joints.pieces().layout().medium().wavenumber(1);
            return Optional.of(
                            "Above " + Phrases.number(cutOn, 4) + " Hz, higher modes travel through port " + name + "."
                                    + port.name()
                                    + ". Those that lack the part's symmetry are not solved, so their rows of the scattering matrix are not true. Remove `symmetry` to have them.")
                    .filter(unused -> band.high() > cutOn);
        }
        return joints.flat(port)
                .filter(other -> solid.body().symmetry().motions().stream()
                        .skip(1)
                        .limit(2)
                        .anyMatch(motion -> !keeps(
                                joints.between(other.part(), port.part())
                                        .then(motion)
                                        .then(joints.between(port.part(), other.part())),
                                joints.part(other.part()).footprint())))
                .map(
                        other ->
                                "The results may miss the tolerance: part " + name + " is declared symmetric, but part "
                                        + joints.part(other.part()).name()
                                        + ", which is joined to it, lacks that symmetry. Remove `symmetry`, or put a straight tube between them.");
    }

    /** Whether a motion takes a footprint's ports to ports, and its walls into it. */
    private static boolean keeps(Frame motion, Footprint footprint) {
        double slack = SYMMETRIC * footprint.extent().size();
        List<Point3> centres = footprint.ports().stream().map(Section::centre).toList();
        List<Triangle> surface = footprint.surface();
        ToDoubleFunction<Point3> distances = footprint.distances();
        return centres.stream()
                        .map(motion::apply)
                        .allMatch(image -> centres.stream().anyMatch(centre -> centre.distance(image) < slack))
                && IntStream.iterate(0, index -> index < surface.size(), index -> index + 1 + surface.size() / POINTS)
                        .allMatch(index -> distances.applyAsDouble(motion.apply(
                                        surface.get(index).corners().get(0)))
                                < slack);
    }
}
