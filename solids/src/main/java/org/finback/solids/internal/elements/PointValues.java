package org.finback.solids.internal.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;
import org.finback.solids.internal.refinement.Cell;
import org.finback.solids.internal.tetrahedra.ElementFinder;
import org.finback.solids.internal.tetrahedra.Jacobian;
import org.finback.solids.internal.tetrahedra.Lattice;
import org.finback.solids.internal.tetrahedra.Places;

/** Reads continuous polynomials at any point of a sector. It is safe to share between threads. */
public final class PointValues {
    private final Numbering numbering;
    private final ElementFinder finder;
    private final List<List<Integer>> byElement;

    /** A place in a cell. */
    public record Reading(int[] unknowns, Lattice lattice, double[] place, Supplier<Jacobian> jacobian) {
        /** The weight of each of its unknowns in the value. */
        public double[] values() {
            return lattice.values(place);
        }

        /** And in the gradient. */
        public List<Point3> gradients() {
            Jacobian own = jacobian.get();
            double[] slopes = lattice.slopes(place);
            return IntStream.range(0, unknowns.length)
                    .mapToObj(node -> own.gradient(1)
                            .times(slopes[3 * node])
                            .plus(own.gradient(2).times(slopes[3 * node + 1]))
                            .plus(own.gradient(3).times(slopes[3 * node + 2])))
                    .toList();
        }
    }

    public PointValues(Numbering numbering, ElementFinder finder) {
        this.numbering = numbering;
        this.finder = finder;
        byElement = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(numbering.cells().mesh().size())
                .toList();
        IntStream.range(0, numbering.unknowns().size())
                .forEach(cell -> byElement
                        .get(numbering.cells().all().get(cell).element())
                        .add(cell));
    }

    /** A point just outside is read at the boundary. */
    public Reading at(Point3 point) {
        ElementFinder.Spot spot = finder.nearest(point);
        int best = -1;
        double[] place = Places.centre();
        for (int cell : byElement.get(spot.element())) {
            double[] within = Places.within(numbering.cells().all().get(cell).places(), spot.place());
            if (best < 0 || Places.least(within) > Places.least(place)) {
                best = cell;
                place = within;
            }
            if (Places.least(place) >= 0) {
                break;
            }
        }
        Cell cell = numbering.cells().all().get(best);
        double[] found = place;
        return new Reading(
                numbering.unknowns().get(best),
                numbering.lattice(),
                found,
                () -> numbering
                        .cells()
                        .mesh()
                        .element(cell.element())
                        .piece(cell.places())
                        .jacobian(found));
    }
}
