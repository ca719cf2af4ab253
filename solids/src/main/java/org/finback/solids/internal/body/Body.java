package org.finback.solids.internal.body;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.Wall;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.solids.internal.face.FlatFace;
import org.finback.solids.internal.gmsh.Script;
import org.finback.solids.internal.tetrahedra.ElementFinder;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.solids.internal.tetrahedra.VertexPair;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.identity.WallTraits;
import org.slf4j.LoggerFactory;

/** A solid's checked shape: its coarse mesh with the role of each facet, its ports, and the sector that is solved. */
public final class Body {
    /** The sizes in metres between which a solid is plausible. */
    private static final double SMALLEST = 1e-4;

    private static final double LARGEST = 30;

    /** A face and its image under a symmetry may be this share of a facet's size apart. */
    private static final double SYMMETRIC = 2e-3;

    private final Sector whole;
    private final Sector sector;
    private final Symmetry declared;
    private final Map<String, FlatFace> ports = new LinkedHashMap<>();
    private final Lazy<String> identity = new Lazy<>(this::fingerprint);

    /**
     * Takes the shape that the mesh was made of, if it was made here. Only then can a sector be cut.
     *
     * @throws InputException if the shape is in pieces, a face is not found, a port is not flat or the symmetry is false
     */
    public Body(TetMesh mesh, Optional<Script.Recipe> shape, Wall walls, List<Pick> picks, Symmetry symmetry) {
        String key = shape.isPresent() ? "shape" : "mesh";
        check(mesh, key);
        var finder = new ElementFinder(mesh);
        var faces = new FaceRoles(mesh, finder, walls);
        faces.assign(picks);
        whole = new Sector(
                mesh,
                finder,
                IntStream.range(0, mesh.facets().size()).mapToObj(faces::of).toList(),
                Symmetry.NONE,
                Map.of());
        Stream.concat(picks.stream().map(Pick::role), whole.roles().stream())
                .filter(role -> role.port() != null)
                .distinct()
                .forEach(role -> {
                    List<TetMesh.Facet> facets = facets(role);
                    if (!facets.isEmpty() && !faces.isFlat(facets)) {
                        throw new InputException(
                                        "the port " + Words.quote(String.valueOf(role.port())) + " is not flat",
                                        "Pick a flat face, or add a short straight piece that ends in one")
                                .at(picks.stream()
                                        .filter(pick -> pick.role().equals(role))
                                        .map(Pick::place)
                                        .findFirst()
                                        .orElse(key));
                    } else if (!facets.isEmpty()) {
                        ports.put(Objects.requireNonNull(role.port()), FlatFace.of(mesh, facets));
                    }
                });
        declared = symmetry;
        symmetry.motions().stream().skip(1).limit(2).forEach(motion -> requireKept(motion, faces));
        sector = shape.filter(unused -> symmetry.copies() > 1)
                .flatMap(recipe -> cut(recipe, faces))
                .orElse(whole);
    }

    private static void check(TetMesh mesh, String key) {
        double size = mesh.extent().size();
        if (size < SMALLEST || size > LARGEST) {
            throw new InputException(
                            "the solid is " + Phrases.length(size, 3) + " across, which is not plausible",
                            "Check `units`. A STEP file is read in the units that it names, so check those of its export too")
                    .at(key);
        }
        mesh.tangled().ifPresent(place -> {
            throw new InputException(
                            "the mesh has an element that is flat or inside out at " + Phrases.point(place),
                            "Mesh it more finely there, or let Gmsh optimize its high-order elements")
                    .at(key);
        });
        List<Point3> pieces = mesh.pieces();
        if (pieces.size() > 1) {
            throw new InputException(
                            "the air is in " + pieces.size() + " separate pieces, such as those at "
                                    + Phrases.point(pieces.get(0)) + " and " + Phrases.point(pieces.get(1)),
                            "Let the shapes overlap or share a face, or make each piece a part of its own")
                    .at(key);
        }
    }

    private Optional<Sector> cut(Script.Recipe shape, FaceRoles faces) {
        Optional<Sector> found;
        try {
            found = Sector.cut(shape, declared, whole, faces);
        } catch (InputException unmeshed) {
            found = Optional.empty();
        }
        if (found.isEmpty()) {
            LoggerFactory.getLogger(Body.class)
                    .warn(
                            "Gmsh could not mesh one sector of a symmetric solid, so it is solved whole. That takes longer.");
        }
        return found;
    }

    /** The middle of each facet must be taken to a face with the same role. */
    private void requireKept(Frame motion, FaceRoles faces) {
        TetMesh mesh = whole.mesh();
        for (int index = 0; index < mesh.facets().size(); index++) {
            TetMesh.Facet facet = mesh.facets().get(index);
            Point3 image = motion.apply(mesh.middle(facet));
            double slack = SYMMETRIC * Extent.of(mesh.nodes(facet)).size();
            List<FaceRole> there = faces.holding(image).stream()
                    .filter(other -> faces.distance(other, image) < slack)
                    .map(faces::of)
                    .toList();
            FaceRole own = faces.of(index);
            if (there.stream().noneMatch(role -> isAlike(own, role)) && !mesh.isNegligible(facet)) {
                throw new InputException(
                                "the solid does not have this symmetry: it takes "
                                        + (own.port() == null ? "the wall" : "the port " + Words.quote(own.port()))
                                        + " at " + Phrases.point(mesh.middle(facet)) + " to " + Phrases.point(image)
                                        + ", where there is " + (there.isEmpty() ? "no face" : "another wall or port"),
                                "Remove or correct `symmetry`. It must take each port to itself, and each moving wall to one that moves alike")
                        .at("symmetry");
            }
        }
    }

    private static boolean isAlike(FaceRole one, FaceRole other) {
        Wall first = one.wall();
        Wall second = other.wall();
        return (first == null || second == null)
                ? one.equals(other)
                : WallTraits.name(first).equals(WallTraits.name(second))
                        && first.drive().equals(second.drive());
    }

    public List<TetMesh.Facet> facets(FaceRole role) {
        return IntStream.range(0, whole.roles().size())
                .filter(facet -> whole.roles().get(facet).equals(role))
                .mapToObj(whole.mesh().facets()::get)
                .toList();
    }

    public Sector whole() {
        return whole;
    }

    public Sector sector() {
        return sector;
    }

    public Symmetry symmetry() {
        return declared;
    }

    public Map<String, FlatFace> ports() {
        return ports;
    }

    /** Each once, in the order of their first facets. */
    public List<Wall> walls() {
        return whole.roles().stream()
                .flatMap(role -> Stream.ofNullable(role.wall()))
                .distinct()
                .toList();
    }

    /** The angle that the air fills at a port's rim, where that is largest. */
    public double rimAngle(String port) {
        return whole.mesh().angles().entrySet().stream()
                .filter(edge -> beside(port, edge.getKey()).isPresent())
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElseThrow();
    }

    /** Whether all that meets a port's rim is lossy wall. */
    public boolean isLossyRound(String port) {
        return whole.mesh().facetsByEdge().keySet().stream()
                .flatMap(edge -> beside(port, edge).stream())
                .map(FaceRole::wall)
                .allMatch(wall -> wall != null && wall.type() == Wall.Type.LOSSY);
    }

    /** What meets a port at an edge, if that is on its rim. */
    private Optional<FaceRole> beside(String port, VertexPair edge) {
        List<FaceRole> others = Objects.requireNonNull(
                        whole.mesh().facetsByEdge().get(edge))
                .stream()
                .map(whole.roles()::get)
                .filter(role -> !port.equals(role.port()))
                .toList();
        return others.size() == 1 ? Optional.of(others.get(0)) : Optional.empty();
    }

    /** Equal only for bodies with the same meshes, whose ports and walls lie on the same facets. */
    public String identity() {
        return identity.get();
    }

    private String fingerprint() {
        var print = new Fingerprint().add(sector.symmetry().toString());
        List<Wall> walls = walls();
        List<String> names = List.copyOf(ports.keySet());
        for (Sector each : List.of(whole, sector)) {
            print.add(each.mesh().identity());
            each.roles()
                    .forEach(role -> print.add(
                            role.wall() != null
                                    ? walls.indexOf(role.wall())
                                    : role.port() != null ? -2 - names.indexOf(role.port()) : -1));
        }
        return print.finish();
    }
}
