package org.finback.solids.internal.refinement;

/**
 * A piece of one of a mesh's elements.
 *
 * @param vertices those of the mesh keep their numbers, and new ones follow
 * @param places of its corners in the element
 */
public record Cell(int element, int[] vertices, double[][] places) {
    /** The same with one corner moved. */
    Cell with(int corner, int vertex, double[] place) {
        var cell = new Cell(element, vertices.clone(), places.clone());
        cell.vertices[corner] = vertex;
        cell.places[corner] = place;
        return cell;
    }

    /** Takes some of its corners, and gives the element's faces that hold them all. Each is a set of bits, and a face has that of its opposite corner. */
    public int facesHolding(int corners) {
        int faces = 0b1111;
        for (int corner = 0; corner < 4; corner++) {
            for (int face = 0; face < 4 && (corners >> corner & 1) == 1; face++) {
                faces &= places[corner][face] == 0 ? -1 : ~(1 << face);
            }
        }
        return faces;
    }
}
