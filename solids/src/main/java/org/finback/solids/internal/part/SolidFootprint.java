package org.finback.solids.internal.part;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.solids.internal.body.Body;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Triangle;
import org.finback.subdomains.internal.port.Section;

/**
 * The room that a solid takes up.
 *
 * @param laws one for each of the body's walls, in their order
 */
public record SolidFootprint(Body body, List<SolidWall> laws) implements Footprint {
    /** A point within this share of the solid's size is on it, as the mesh follows a curved wall only so closely. */
    private static final double SLACK = 3e-5;

    /** The distance of a point that is near no element is taken from about so many vertices. */
    private static final int LANDMARKS = 100;

    @Override
    public List<Section> ports() {
        return body.ports().keySet().stream().<Section>map(this::port).toList();
    }

    @Override
    public FaceSection port(String name) {
        return new FaceSection(name, Objects.requireNonNull(body.ports().get(name)));
    }

    @Override
    public Stream<Wall> walls() {
        return laws.stream().map(SolidWall::placed);
    }

    public SolidWall law(Wall drawn) {
        return laws.stream()
                .filter(law -> law.drawn().equals(drawn))
                .findFirst()
                .orElseThrow();
    }

    /** In the order of its model's columns. */
    public List<SolidWall> moving() {
        return laws.stream().filter(SolidWall::moves).toList();
    }

    @Override
    public boolean isOpenAir() {
        return false;
    }

    @Override
    public Optional<Plane> baffle() {
        return Optional.empty();
    }

    @Override
    public Bounds bounds() {
        return Bounds.of(extent().least().inPlane())
                .union(Bounds.of(extent().most().inPlane()));
    }

    @Override
    public Extent extent() {
        return body.whole().mesh().extent();
    }

    @Override
    public ToDoubleFunction<Point3> distances() {
        List<Point3> vertices = body.whole().mesh().vertices();
        List<Point3> landmarks = IntStream.iterate(
                        0, index -> index < vertices.size(), index -> index + 1 + vertices.size() / LANDMARKS)
                .mapToObj(vertices::get)
                .toList();
        double slack = SLACK * extent().size();
        return point -> body.whole()
                .finder()
                .find(point)
                .map(spot -> spot.distance() < slack ? 0 : spot.distance())
                .orElseGet(() ->
                        landmarks.stream().mapToDouble(point::distance).min().orElseThrow());
    }

    @Override
    public Map<Spectrum, Double> pushingAreas() {
        Map<Spectrum, Double> areas = new LinkedHashMap<>();
        for (SolidWall law : moving()) {
            body.facets(FaceRole.ofWall(law.drawn()))
                    .forEach(facet -> areas.merge(
                            law.placed().drive(),
                            body.whole().mesh().integral(facet, normal -> Math.max(0, law.inflow(normal))),
                            Double::sum));
        }
        return areas;
    }

    @Override
    public List<Triangle> surface() {
        TetMesh mesh = body.whole().mesh();
        return IntStream.range(0, mesh.facets().size())
                .mapToObj(facet -> Tessellation.triangles(
                        mesh, mesh.facets().get(facet), body.whole().roles().get(facet)))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Tetrahedron> cells(double size) {
        TetMesh mesh = body.whole().mesh();
        return IntStream.range(0, mesh.size())
                .mapToObj(element -> Tessellation.cells(mesh.element(element), size))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String identity() {
        var print = new Fingerprint().add(body.identity());
        laws.forEach(law -> print.add(law.identity()));
        return print.finish();
    }
}
