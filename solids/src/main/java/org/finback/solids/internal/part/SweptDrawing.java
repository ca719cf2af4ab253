package org.finback.solids.internal.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.layout.Placement;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.body.Pick;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Component;
import org.finback.subdomains.Outline;
import org.finback.subdomains.Shape;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.part.Filling;

/** A drawn component that is to be revolved or extruded: the loops of each of its parts, and the faces that it hands on. */
public final class SweptDrawing {
    private final List<List<List<Curve>>> regions = new ArrayList<>();
    private final List<Map.Entry<Point, FaceRole>> faces = new ArrayList<>();

    /** @throws InputException unless it is plain, enclosed air */
    public SweptDrawing(Component component, Geometry geometry) {
        Shape shape = component.shape();
        requireDrawn(shape);
        Assembly.Builder whole = Assembly.builder().part("drawing", shape);
        shape.ports().forEach(port -> whole.port(port, "drawing." + port));
        Placement placement = Placement.of(whole.build(), geometry);
        Set<String> usual = defaults(shape).map(WallTraits::name).collect(Collectors.toSet());
        for (Layout.Part part : placement.parts()) {
            if (part.footprint().isOpenAir()
                    || !part.interior().equals(Filling.NONE)
                    || placement.joints().stream().anyMatch(joint -> joint.screen() != null)) {
                throw new InputException(
                        "the component has open air, a fill, a screen or a network",
                        "Revolve or extrude only plain enclosed air, and give the solid itself a fill");
            }
            List<List<Edge>> loops = part.outline().loops();
            regions.add(loops.stream()
                    .sorted(Comparator.comparingDouble(
                            loop -> -Curves.area(loop.stream().map(Edge::curve).toList())))
                    .map(loop -> loop.stream()
                            .map(edge -> edge.moved(part.placement(), false).curve())
                            .toList())
                    .toList());
            part.outline().edges().stream()
                    .filter(edge -> edge.isWall() && !usual.contains(WallTraits.name(edge.requireWall())))
                    .forEach(edge -> faces.add(Map.entry(
                            part.placement().apply(edge.curve().point(0.5)),
                            FaceRole.ofWall(SolidWall.requireUsable(edge.requireWall())))));
        }
        for (String name : shape.ports()) {
            Layout.Port port = placement.port(name);
            Layout.Part part = placement.parts().get(port.part());
            faces.add(Map.entry(
                    part.placement()
                            .apply(part.footprint()
                                    .port(port.name())
                                    .frame()
                                    .origin()
                                    .inPlane()),
                    FaceRole.ofPort(name)));
        }
    }

    private static void requireDrawn(Shape shape) {
        if (shape instanceof Assembly assembly) {
            assembly.members().forEach(member -> requireDrawn(member.shape()));
        } else if (!(shape instanceof Outline)) {
            throw new InputException(
                    "the component is not drawn in a plane",
                    "Name a planar component, or combine solids' shapes with `union`");
        }
    }

    private static Stream<Wall> defaults(Shape shape) {
        return shape instanceof Assembly assembly
                ? assembly.members().stream().flatMap(member -> defaults(member.shape()))
                : Stream.of(((Outline) shape).walls());
    }

    /** Each with its outer loop first. */
    public List<List<List<Curve>>> regions() {
        return regions;
    }

    /** Takes the motion from a point of an edge to one within its face. */
    public List<Pick> picks(Frame toFace) {
        return faces.stream()
                .map(face -> new Pick(toFace.apply(Point3.of(face.getKey())), null, face.getValue(), true, "shape"))
                .toList();
    }
}
