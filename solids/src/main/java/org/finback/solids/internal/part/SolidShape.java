package org.finback.solids.internal.part;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.coupling.internal.layout.SpatialShape;
import org.finback.solids.internal.body.Body;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.face.FaceSection;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.port.Section;

/** A solid as the layout takes it. */
public record SolidShape(Body body, SolidFluid interior) implements SpatialShape {
    @Override
    public List<String> ports() {
        return List.copyOf(body.ports().keySet());
    }

    /** It keeps a fill of its own. */
    @Override
    public SolidShape withFill(Fill fill) {
        return interior.fill().isPresent() ? this : new SolidShape(body, interior.withFill(fill));
    }

    @Override
    public Stream<Wall> walls() {
        return body.walls().stream();
    }

    @Override
    public Optional<Section> section(String port) {
        return Optional.of(
                new FaceSection(port, Objects.requireNonNull(body.ports().get(port))));
    }

    @Override
    public Footprint footprint(Setting setting) {
        List<SolidWall> laws = walls().map(wall -> SolidWall.of(wall, interior, () -> area(wall), setting.directions()))
                .toList();
        for (SolidWall law : laws) {
            if (body.symmetry().motions().stream()
                    .anyMatch(motion -> motion.turn(law.direction()).distance(law.direction()) > 1e-9)) {
                throw new InputException(
                        "a wall moves in a direction that the solid's symmetry does not keep",
                        "Remove `symmetry`, or let the wall move along the x axis");
            }
        }
        return new SolidFootprint(body, laws);
    }

    private double area(Wall wall) {
        return body.facets(FaceRole.ofWall(wall)).stream()
                .mapToDouble(facet -> body.whole().mesh().integral(facet, normal -> 1))
                .sum();
    }
}
