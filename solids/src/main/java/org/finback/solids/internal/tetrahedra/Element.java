package org.finback.solids.internal.tetrahedra;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;

/** A tetrahedron whose position is a polynomial of its barycentric coordinates. */
public final class Element {
    /** An element whose nodes lie within this share of its size of their straight places is straight. */
    private static final double STRAIGHT = 1e-9;

    /** An element is usable if its Jacobian nowhere falls below this share of its largest. */
    private static final double LEAST_JACOBIAN = 0.02;

    private static final Lattice LINEAR = Lattice.of(1);

    /** For each degree, the slopes of its polynomials at those nodes where the Jacobian is sampled. */
    private static final List<List<double[]>> SAMPLE_SLOPES = IntStream.rangeClosed(1, Lattice.HIGHEST_DEGREE)
            .mapToObj(degree -> IntStream.range(
                            0, Lattice.of(Lattice.HIGHEST_DEGREE).size())
                    .mapToObj(node -> Lattice.of(degree)
                            .slopes(Lattice.of(Lattice.HIGHEST_DEGREE).place(node)))
                    .toList())
            .toList();

    private final Lattice lattice;

    /** The three coordinates of each node in turn. */
    private final double[] nodes;

    private Element(Lattice lattice, double[] nodes) {
        this.lattice = lattice;
        this.nodes = nodes;
    }

    /** Takes the position of each node of a lattice. */
    public static Element of(Lattice lattice, IntFunction<Point3> positions) {
        var curved = new Element(lattice, coordinates(lattice.size(), positions));
        Element straight = straight(corner -> curved.position(LINEAR.place(corner)));
        double slack = STRAIGHT * straight.node(0).distance(straight.node(1));
        for (int node = 0; node < lattice.size(); node++) {
            if (straight.position(lattice.place(node)).distance(curved.node(node)) > slack) {
                return curved;
            }
        }
        return straight;
    }

    private static Element straight(IntFunction<Point3> corners) {
        return new Element(LINEAR, coordinates(4, corners));
    }

    private static double[] coordinates(int count, IntFunction<Point3> positions) {
        double[] coordinates = new double[3 * count];
        for (int node = 0; node < count; node++) {
            Point3 position = positions.apply(node);
            coordinates[3 * node] = position.x();
            coordinates[3 * node + 1] = position.y();
            coordinates[3 * node + 2] = position.z();
        }
        return coordinates;
    }

    /** The piece of it that has its corners at four places. It follows the same curved walls exactly. */
    public Element piece(double[][] corners) {
        return new Element(
                lattice, coordinates(lattice.size(), node -> position(Places.mix(corners, lattice.place(node)))));
    }

    public Lattice lattice() {
        return lattice;
    }

    public boolean isStraight() {
        return lattice.degree() == 1;
    }

    public Point3 node(int index) {
        return new Point3(nodes[3 * index], nodes[3 * index + 1], nodes[3 * index + 2]);
    }

    public Stream<Point3> nodes() {
        return IntStream.range(0, lattice.size()).mapToObj(this::node);
    }

    public Point3 position(double[] place) {
        return combine(lattice.values(place), 0, 1);
    }

    public Jacobian jacobian(double[] place) {
        return jacobianFrom(lattice.slopes(place));
    }

    /** Whether it is turned inside out anywhere, or nearly so. */
    public boolean isTangled() {
        double sign = Math.signum(jacobian(Places.centre()).determinant());
        DoubleSummaryStatistics found = (isStraight() ? List.of(jacobian(Places.centre())) : samples())
                .stream().mapToDouble(own -> sign * own.determinant()).summaryStatistics();
        return !(found.getMin() > LEAST_JACOBIAN * found.getMax());
    }

    /** Whether it has no volume. */
    boolean isFlat() {
        return !(Math.abs(jacobian(Places.centre()).determinant())
                > 1e-10 * Math.pow(Extent.of(nodes()).size(), 3));
    }

    /** At the nodes of the lattice of the highest degree. */
    List<Jacobian> samples() {
        return SAMPLE_SLOPES.get(lattice.degree() - 1).stream()
                .map(this::jacobianFrom)
                .toList();
    }

    /** Takes the slopes of its lattice's polynomials at a place. */
    public Jacobian jacobianFrom(double[] slopes) {
        return new Jacobian(combine(slopes, 0, 3), combine(slopes, 1, 3), combine(slopes, 2, 3));
    }

    private Point3 combine(double[] weights, int first, int stride) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int at = 0, index = first; at < nodes.length; at += 3, index += stride) {
            x += weights[index] * nodes[at];
            y += weights[index] * nodes[at + 1];
            z += weights[index] * nodes[at + 2];
        }
        return new Point3(x, y, z);
    }
}
