package org.finback.solids.internal.part;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Tetrahedron;
import org.finback.solids.internal.body.FaceRole;
import org.finback.solids.internal.tetrahedra.Element;
import org.finback.solids.internal.tetrahedra.Places;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.finback.subdomains.internal.part.Triangle;

/** Cuts curved elements into flat triangles and straight cells, for pictures. */
final class Tessellation {
    /** The steps along each side of a curved facet, and the most along an element's edge. */
    private static final int CURVED = 4;

    private static final int MOST = 8;

    private static final int[][] ORDERS = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};

    private Tessellation() {}

    static List<Triangle> triangles(TetMesh mesh, TetMesh.Facet facet, FaceRole role) {
        Element element = mesh.element(facet.element());
        int steps = element.isStraight() ? 1 : CURVED;
        BiFunction<Integer, Integer, double[]> place = (along, up) -> {
            double[] own = new double[4];
            own[(facet.opposite() + 1) % 4] = (double) (steps - along - up) / steps;
            own[(facet.opposite() + 2) % 4] = (double) along / steps;
            own[(facet.opposite() + 3) % 4] = (double) up / steps;
            return own;
        };
        List<List<double[]>> pieces = new ArrayList<>();
        for (int up = 0; up < steps; up++) {
            for (int along = 0; along + up < steps; along++) {
                pieces.add(List.of(place.apply(along, up), place.apply(along + 1, up), place.apply(along, up + 1)));
                if (along + up + 1 < steps) {
                    pieces.add(List.of(
                            place.apply(along + 1, up), place.apply(along + 1, up + 1), place.apply(along, up + 1)));
                }
            }
        }
        return pieces.stream()
                .map(piece -> new Triangle(
                        piece.stream().map(element::position).toList(),
                        element.jacobian(Places.between(
                                        Places.between(piece.get(0), piece.get(1), 0.5), piece.get(2), 1.0 / 3))
                                .normal(facet.opposite()),
                        role.wall(),
                        role.port()))
                .toList();
    }

    /** Freudenthal's division: the simplex x ≥ y ≥ z holds those of the six simplices of each small cube whose middles it holds. */
    static List<Tetrahedron> cells(Element element, double size) {
        int steps = Math.max(element.isStraight() ? 1 : 2, Math.min(MOST, (int)
                Math.round(Extent.of(element.nodes()).size() / (1.5 * size))));
        List<Tetrahedron> cells = new ArrayList<>();
        for (int cube = 0; cube < steps * steps * steps; cube++) {
            for (int[] order : ORDERS) {
                int[] at = {cube % steps, cube / steps % steps, cube / steps / steps};
                List<int[]> corners = new ArrayList<>(List.of(at.clone()));
                for (int axis : order) {
                    at[axis]++;
                    corners.add(at.clone());
                }
                if (corners.stream().allMatch(corner -> corner[0] >= corner[1] && corner[1] >= corner[2])) {
                    List<Point3> own = corners.stream()
                            .map(corner -> element.position(IntStream.of(
                                            steps - corner[0], corner[0] - corner[1], corner[1] - corner[2], corner[2])
                                    .mapToDouble(share -> (double) share / steps)
                                    .toArray()))
                            .toList();
                    cells.add(new Tetrahedron(own.get(0), own.get(1), own.get(2), own.get(3)));
                }
            }
        }
        return cells;
    }
}
