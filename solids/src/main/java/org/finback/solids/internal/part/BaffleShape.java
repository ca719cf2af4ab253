package org.finback.solids.internal.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finback.core.Fill;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.SpatialShape;
import org.finback.solids.internal.body.Body;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.face.FaceSection;
import org.finback.solids.internal.face.FlatFace;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.wiring.SharedPorts;

/** A baffle as the layout takes it. Its plane is x = 0, and the air lies towards +x. */
public record BaffleShape() implements SpatialShape, SharedPorts {
    /** A face lies in the plane within this share of its size. */
    private static final double FLUSH = 1e-4;

    /** It keeps the plane in place and turns each normal round. */
    private static final Frame FLIP =
            new Frame(Point3.ORIGIN, new Point3(-1, 0, 0), Frame.IDENTITY.y(), Frame.IDENTITY.z());

    @Override
    public List<String> ports() {
        return List.of("in");
    }

    @Override
    public BaffleShape withFill(Fill fill) {
        throw new InputException(
                        "the open air of a baffle cannot have a fill", "Remove the fill, or change the device's medium")
                .at("fill");
    }

    @Override
    public Interior interior() {
        return new BaffledAir();
    }

    @Override
    public Stream<Wall> walls() {
        return Stream.empty();
    }

    @Override
    public Optional<Section> section(String port) {
        return Optional.empty();
    }

    @Override
    public Footprint footprint(Setting setting) {
        List<FaceSection> mouths = setting.joined().entrySet().stream()
                .map(joint -> new FaceSection(joint.getKey(), mouth(joint.getValue())))
                .toList();
        List<BaffleFootprint.Piston> pistons = new ArrayList<>();
        for (Other other : setting.others()) {
            if (other.footprint() instanceof SolidFootprint solid) {
                solid.moving()
                        .forEach(law -> piston(solid.body(), law, other.frame()).ifPresent(pistons::add));
            }
        }
        return new BaffleFootprint(mouths, pistons);
    }

    private static FlatFace mouth(Joined port) {
        Section section = port.section();
        Point3 centre = port.frame().apply(section.centre());
        if (Math.abs(centre.x()) > FLUSH * Math.sqrt(section.area())
                || port.frame().turn(section.frame().x()).distance(Frame.IDENTITY.x()) > FLUSH) {
            throw new InputException(
                    "the mouths that are joined to this baffle do not lie in one plane",
                    "Change the parts' lengths so that all mouths are flush and face one way");
        }
        return section instanceof FaceSection flat
                ? flat.face().moved(port.frame().then(FLIP))
                : FlatFace.of(Frame.facing(centre, new Point3(-1, 0, 0)), FlatFace.Ring.of(section));
    }

    /** What lies in the plane of a moving wall. Its other side pushes the open air. */
    private static Optional<BaffleFootprint.Piston> piston(Body body, SolidWall law, Frame frame) {
        TetMesh mesh = body.whole().mesh();
        List<TetMesh.Facet> flush = body.facets(FaceRole.ofWall(law.drawn())).stream()
                .filter(facet -> mesh.nodes(facet)
                        .allMatch(node -> Math.abs(frame.apply(node).x())
                                < FLUSH * Extent.of(mesh.nodes(facet)).size()))
                .toList();
        return flush.stream()
                .findFirst()
                .map(first -> new BaffleFootprint.Piston(
                        FlatFace.of(mesh, flush).moved(frame.then(FLIP)),
                        law.placed(),
                        -law.inflow(mesh.normal(first))));
    }
}
