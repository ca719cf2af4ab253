package org.finback.solids;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.text.Words;
import org.finback.solids.internal.body.Body;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.body.Pick;
import org.finback.solids.internal.body.Symmetry;
import org.finback.solids.internal.gmsh.CoarseMesher;
import org.finback.solids.internal.gmsh.MshReader;
import org.finback.solids.internal.part.SolidFluid;
import org.finback.solids.internal.part.SolidShape;
import org.finback.solids.internal.part.SolidWall;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.subdomains.Component;
import org.finback.subdomains.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A component in three dimensions, for a device whose geometry is {@link org.finback.core.Geometry#SPATIAL}. It is immutable, and each method
 * returns a new one. It is meshed and checked when it is first used, which throws {@link InputException} for a shape that is empty or in
 * pieces, a point on no face, a port that is not flat or a false symmetry.
 */
public final class Solid implements Component {
    /** The most turns that a symmetry may have. */
    private static final int MOST_AROUND = 360;

    private final Supplier<TetMesh> mesh;
    private final Optional<Volume> volume;
    private final List<Pick> picks;
    private final Wall walls;
    private final Symmetry symmetry;
    private final Lazy<Shape> shape = new Lazy<>(this::build);

    private Solid(Supplier<TetMesh> mesh, Optional<Volume> volume, List<Pick> picks, Wall walls, Symmetry symmetry) {
        this.mesh = mesh;
        this.volume = volume;
        this.picks = picks;
        this.walls = walls;
        this.symmetry = symmetry;
    }

    /** Returns the air within a volume, with lossy walls. It needs the program Gmsh. */
    public static Solid of(Volume volume) {
        return new Solid(
                () -> {
                    try {
                        return CoarseMesher.whole(volume.recipe());
                    } catch (InputException unmeshed) {
                        throw unmeshed.at("shape");
                    }
                },
                Optional.of(volume),
                List.of(),
                Wall.lossy(),
                Symmetry.NONE);
    }

    /**
     * Returns the air within the tetrahedra of a Gmsh file, in the text form of version 2.2 or 4.1. It does not need Gmsh. Each physical
     * surface is a port of its name, unless it is given a wall or its name says that it is one.
     *
     * @param unit the length of the file's unit, in metres
     */
    public static Solid ofMesh(byte[] contents, double unit) {
        TetMesh read = MshReader.read(contents, Volume.positive("unit", unit))
                .orElseThrow(() -> new InputException(
                        "the mesh has no tetrahedra",
                        "Mesh the volume with `gmsh -3`, and put it in a physical group if any surface is in one"));
        return new Solid(() -> read, Optional.empty(), List.of(), Wall.lossy(), Symmetry.NONE);
    }

    /** Returns this solid with a port on the flat face that holds a point. */
    public Solid withPort(String name, Point3 at) {
        return with(at, null, port(name));
    }

    /** Returns this solid with a port on a physical group of its mesh. */
    public Solid withPort(String name, String group) {
        return with(null, group, port(name));
    }

    /** Returns this solid with a wall on the face that holds a point. */
    public Solid withWall(Wall wall, Point3 at) {
        return with(at, null, FaceRole.ofWall(SolidWall.requireUsable(wall)));
    }

    /** Returns this solid with a wall on a physical group of its mesh. */
    public Solid withWall(Wall wall, String group) {
        return with(null, group, FaceRole.ofWall(SolidWall.requireUsable(wall)));
    }

    private static FaceRole port(String name) {
        if (name.isBlank() || name.contains(".")) {
            throw new InputException("a port cannot be named " + Words.quote(name), "Give it a name with no full stop");
        }
        return FaceRole.ofPort(name);
    }

    private Solid with(@Nullable Point3 at, @Nullable String group, FaceRole role) {
        return new Solid(
                mesh,
                volume,
                Stream.concat(
                                picks.stream(),
                                Stream.of(new Pick(at, group, role, false, "faces[" + picks.size() + "]")))
                        .toList(),
                walls,
                symmetry);
    }

    /** Returns this solid with a wall on all faces that have no other. It may be rigid, lossy or of an impedance. */
    public Solid withWalls(Wall wall) {
        return new Solid(mesh, volume, picks, SolidWall.requireUsable(wall), symmetry);
    }

    /**
     * Returns this solid with a symmetry, so that only one sector is solved. That must take each port to itself.
     *
     * @param around the number of equal sectors about the x axis, or 1
     * @param mirrorY whether the sign of y does not matter
     * @param mirrorZ likewise for z
     */
    public Solid withSymmetry(int around, boolean mirrorY, boolean mirrorZ) {
        if (around < 1 || around > MOST_AROUND) {
            throw new InputException("the symmetry has " + around + " sectors", "Give from 1 to " + MOST_AROUND)
                    .at("symmetry");
        }
        return new Solid(mesh, volume, picks, walls, Symmetry.of(around, mirrorY, mirrorZ));
    }

    @Override
    public Shape shape() {
        return shape.get();
    }

    private Shape build() {
        List<Pick> all = Stream.concat(volume.stream().flatMap(own -> own.picks().stream()), picks.stream())
                .toList();
        return new SolidShape(new Body(mesh.get(), volume.map(Volume::recipe), walls, all, symmetry), SolidFluid.PLAIN);
    }
}
