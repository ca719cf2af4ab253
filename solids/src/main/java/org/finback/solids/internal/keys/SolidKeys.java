package org.finback.solids.internal.keys;

import java.util.List;
import java.util.stream.Stream;
import org.finback.core.Geometry;
import org.finback.core.Wall;
import org.finback.input.internal.schema.Form;
import org.finback.input.internal.schema.Key;
import org.finback.input.internal.schema.Type;
import org.finback.input.internal.value.ComponentType;
import org.finback.input.internal.value.Fields;
import org.finback.input.internal.value.Value;
import org.finback.input.internal.value.WallReader;
import org.finback.solids.Solid;

/** Reads the component "solid". */
final class SolidKeys {
    private static final List<String> AXES = List.of("y", "z");
    private static final Form FACE = Form.of(
            "a face",
            Key.optional("at", Type.POINT_IN_SPACE, "a point on it"),
            Key.optional("group", Type.TEXT, "in place of a point, a physical group of the mesh"),
            Key.optional("port", Type.TEXT, "makes it a port of this name"),
            Key.optional("wall", Type.WALL, "its wall"));
    private static final Form SYMMETRY = Form.of(
            "a symmetry",
            Key.optional("around", Type.NUMBER, "the number of equal sectors about the x axis"),
            Key.optional(
                    "mirror",
                    Type.either(Type.words(AXES), Type.listOf(Type.words(AXES))),
                    "the coordinates whose sign does not matter"));

    static final ComponentType TYPE = ComponentType.shape(
            "solid",
            "air of any shape in three dimensions",
            SolidKeys::read,
            Key.optional("shape", Type.of(VolumeKeys.SHAPE), "the air"),
            Key.optional("mesh", Type.TEXT, "in place of a shape, a Gmsh file in this file's units"),
            Key.optional("faces", Type.listOf(Type.of(FACE)), "its ports, and the walls that differ from the default"),
            Key.optional("symmetry", Type.of(SYMMETRY), "lets one sector be solved for the whole"));

    private SolidKeys() {}

    /** Gmsh is not run for a device that cannot hold a solid. */
    static void requireSpace(Fields component) {
        if (component.scope().reading().geometry() != Geometry.SPATIAL) {
            throw component
                    .get("type")
                    .node()
                    .error(
                            "a component of type " + component.get("type").text() + " needs three dimensions",
                            "Write `geometry: 3d`, and give points as [x, y, z]");
        }
    }

    private static Solid read(Fields fields) {
        requireSpace(fields);
        Solid solid = fields.oneOf("shape", "mesh").equals("shape")
                ? Solid.of(VolumeKeys.read(fields.get("shape")))
                : mesh(fields.get("mesh"));
        for (Value item : fields.items("faces")) {
            Solid before = solid;
            solid = item.node().within(() -> face(before, item.fields(FACE)));
        }
        if (fields.has("symmetry")) {
            Fields symmetry = fields.get("symmetry").fields(SYMMETRY);
            List<String> mirrors = symmetry.find("mirror").stream()
                    .flatMap(value -> value.node().isList() ? value.items().stream() : Stream.of(value))
                    .map(axis -> axis.word(AXES))
                    .toList();
            solid = solid.withSymmetry(
                    symmetry.find("around").map(count -> count.count(360)).orElse(1),
                    mirrors.contains("y"),
                    mirrors.contains("z"));
        }
        return solid.withWalls(fields.walls());
    }

    private static Solid mesh(Value file) {
        return file.node()
                .within(() -> Solid.ofMesh(
                        file.scope().reading().bytes(file.path(), VolumeKeys.MOST_BYTES),
                        file.scope().source().unit().toMetres(1)));
    }

    private static Solid face(Solid solid, Fields face) {
        boolean byPoint = face.oneOf("at", "group").equals("at");
        if (face.oneOf("port", "wall").equals("port")) {
            String name = face.get("port").text();
            return byPoint
                    ? solid.withPort(name, face.get("at").pointInSpace())
                    : solid.withPort(name, face.get("group").text());
        }
        Wall wall = WallReader.read(face.get("wall"));
        return byPoint
                ? solid.withWall(wall, face.get("at").pointInSpace())
                : solid.withWall(wall, face.get("group").text());
    }
}
