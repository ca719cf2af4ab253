package org.finback.solids.internal.gmsh;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.Untangler;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.slf4j.LoggerFactory;

/** Has Gmsh make the coarsest mesh that follows a shape's curved walls. All finer cells are cut from that. */
public final class CoarseMesher {
    /** Gmsh's numbers for two ways of meshing a surface. Where one gives elements that cannot be curved, the other often does not. */
    private static final int FRONTAL = 6;

    private static final int ADAPTIVE = 1;

    /** With eight elements of degree 4 round a circle, a wall is within 1e-5 of its radius. A thin curved gap needs more, or the flat facets of its two walls cross. */
    private static final List<Try> TRIES = List.of(
            new Try(8, FRONTAL),
            new Try(8, ADAPTIVE),
            new Try(11, FRONTAL),
            new Try(11, ADAPTIVE),
            new Try(16, FRONTAL),
            new Try(24, ADAPTIVE),
            new Try(32, FRONTAL),
            new Try(48, FRONTAL));

    /** No element is larger than this share of the shape. */
    private static final double LARGEST = 0.3;

    /** Nor is one made smaller than this share for a wall's curvature, which has no bound at the tip of a cone. */
    private static final double SMALLEST = 3e-4;

    /** A study or a watch reads the same shapes again and again. */
    private static final Cache<String, TetMesh> LATEST =
            CacheBuilder.newBuilder().maximumSize(32).softValues().build();

    private record Try(int roundACircle, int algorithm) {
        /** One element on a spline is the coarsest, but fails where two splines have the same ends. */
        String options() {
            return "Mesh.MeshSizeFromCurvature = " + roundACircle + "; Mesh.Algorithm = " + algorithm
                    + "; Mesh.MinimumCurvePoints = " + (equals(TRIES.get(0)) ? 2 : 3) + ";\n";
        }
    }

    private CoarseMesher() {}

    /** Meshes all of a shape. It is refused if it is empty, or if Gmsh cannot mesh it. */
    public static TetMesh whole(Script.Recipe shape) {
        var script = new Script();
        return mesh(script, script.fused(shape.write(script)), Map.of());
    }

    /**
     * What lies between two angles about the x axis.
     *
     * @param periodic for each surface on the second plane, that on the first whose mesh it is to copy
     */
    public static TetMesh sector(
            Script.Recipe shape, Extent box, double from, double angle, Map<Integer, Integer> periodic) {
        var script = new Script();
        int list = script.sector(script.fused(shape.write(script)), box, from, angle);
        new TreeMap<>(periodic)
                .forEach((copy, original) -> script.line(
                        "Periodic Surface{%d} = {%d} Rotate {{1, 0, 0}, {0, 0, 0}, %s};", copy, original, angle));
        return mesh(script, list, periodic);
    }

    private static TetMesh mesh(Script script, int list, Map<Integer, Integer> periodic) {
        script.line("If (#v%1$d() > 0) b() = BoundingBox Volume{v%1$d()};", list);
        script.line("d = Sqrt((b(3) - b(0))^2 + (b(4) - b(1))^2 + (b(5) - b(2))^2);");
        script.line("Mesh.MeshSizeMax = %s * d; Mesh.MeshSizeMin = %s * d; EndIf", LARGEST, SMALLEST);
        script.line(
                "Mesh.ElementOrder = %d; Mesh.MinimumCirclePoints = 5; Mesh.MeshSizeFromPoints = 0;",
                Lattice.HIGHEST_DEGREE);
        var print = new Fingerprint().add(script.text());
        script.files().forEach(file -> print.add(new String(file, StandardCharsets.ISO_8859_1)));
        String key = print.finish();
        TetMesh mesh = LATEST.getIfPresent(key);
        if (mesh == null) {
            mesh = tries(
                    script, facet -> periodic.containsKey(facet.surface()) || periodic.containsValue(facet.surface()));
            LATEST.put(key, mesh);
        }
        return mesh;
    }

    private static TetMesh tries(Script script, Predicate<TetMesh.Facet> fixed) {
        String fault = "";
        for (Try attempt : TRIES) {
            GmshProgram.Outcome outcome = GmshProgram.run(script.text() + attempt.options(), script.files());
            Optional<TetMesh> mesh = outcome.error().isPresent()
                    ? Optional.empty()
                    : outcome.mesh()
                            .flatMap(bytes -> MshReader.read(bytes, 1 / Script.PER_METRE))
                            .map(made -> Untangler.mend(made, fixed));
            if (outcome.error().isEmpty() && mesh.isEmpty()) {
                throw new InputException(
                        "the shape is empty",
                        "Check that an intersection's shapes overlap, and that a difference leaves some of its first");
            }
            Optional<Point3> tangled = mesh.flatMap(TetMesh::tangled);
            if (mesh.isPresent() && tangled.isEmpty()) {
                return mesh.get();
            }
            fault = tangled.map(place -> "its curved elements are tangled at " + Phrases.point(place))
                    .orElseGet(() -> "it says " + Words.quote(outcome.error().orElseThrow()));
            LoggerFactory.getLogger(CoarseMesher.class)
                    .debug("With {} elements round a circle, {}", attempt.roundACircle, fault);
        }
        throw new InputException(
                "Gmsh could not mesh the shape: " + fault,
                "Let shapes that meet overlap or share a flat face, so that none only grazes another, and remove slivers");
    }
}
