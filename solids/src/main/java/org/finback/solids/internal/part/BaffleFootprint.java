package org.finback.solids.internal.part;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.region.Plane;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.face.FlatFace;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Triangle;
import org.finback.subdomains.internal.port.Section;

/** The half space x ≥ 0, with the mouths and the moving faces in its plane. The normal of each points out of the air. */
public record BaffleFootprint(List<FaceSection> mouths, List<Piston> pistons) implements Footprint {
    /** A point within this share of the mouths' size of the plane is on it. */
    private static final double SLACK = 1e-9;

    /** A moving face, with its velocity into the open air for a unit of its wall's drive. */
    public record Piston(FlatFace face, Wall wall, double inflow) {}

    @Override
    public List<Section> ports() {
        return List.copyOf(mouths);
    }

    @Override
    public FaceSection port(String name) {
        return mouths.stream()
                .filter(mouth -> mouth.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Stream<Wall> walls() {
        return pistons.stream().map(Piston::wall);
    }

    @Override
    public boolean isOpenAir() {
        return true;
    }

    @Override
    public Optional<Plane> baffle() {
        return Optional.of(new Plane(Point.ORIGIN, new Point(1, 0)));
    }

    @Override
    public Bounds bounds() {
        return Bounds.of(extent().least().inPlane())
                .union(Bounds.of(extent().most().inPlane()));
    }

    private Stream<Point3> rims() {
        return Stream.concat(
                        mouths.stream().map(FaceSection::face), pistons.stream().map(Piston::face))
                .flatMap(face -> face.rim().stream().flatMap(List::stream).map(face::position));
    }

    @Override
    public Extent extent() {
        return Extent.of(rims());
    }

    @Override
    public ToDoubleFunction<Point3> distances() {
        double slack = SLACK * extent().size();
        return point -> point.x() > -slack ? 0 : -point.x();
    }

    @Override
    public Map<Spectrum, Double> pushingAreas() {
        Map<Spectrum, Double> areas = new LinkedHashMap<>();
        pistons.forEach(piston ->
                areas.merge(piston.wall.drive(), Math.max(0, piston.inflow) * piston.face.area(), Double::sum));
        return areas;
    }

    @Override
    public List<Triangle> surface() {
        return List.of();
    }

    @Override
    public List<Tetrahedron> cells(double size) {
        return List.of();
    }

    @Override
    public String identity() {
        var print = new Fingerprint()
                .add(mouths.size())
                .addExactly(rims().flatMapToDouble(point -> DoubleStream.of(point.y(), point.z()))
                        .toArray());
        pistons.forEach(piston -> print.addExactly(piston.inflow));
        return print.finish();
    }
}
