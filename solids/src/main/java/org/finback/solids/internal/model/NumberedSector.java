package org.finback.solids.internal.model;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.solids.internal.body.Sector;
import org.finback.solids.internal.elements.Numbering;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.refinement.Bisection;
import org.finback.solids.internal.refinement.Cells;
import org.finback.solids.internal.refinement.EdgeLayers;
import org.finback.solids.internal.sparse.Dissection;
import org.finback.solids.internal.tetrahedra.TetMesh;
import org.slf4j.LoggerFactory;

/** A solid's sector, refined and numbered for one level and one wavenumber. */
record NumberedSector(Numbering numbering, Dissection.Front front, long bytes) {
    /** Beyond so many cells, no factorization would fit any machine that runs this. */
    private static final int MOST_CELLS = 400_000;

    /** The share of the heap that one solid may take. */
    private static final double ROOM = 0.8;

    /** About the bytes that a cell of each degree takes in the end. */
    private static final long[] CELL_BYTES = {0, 0, 8_000, 30_000, 90_000};

    /** About how many long vectors a reduced model holds while it is made, beside three for each input. */
    private static final int VECTORS = 250;

    /** An element of degree p follows a port's polynomials of degree D if it is under this times p/D of the port's radius. */
    private static final double ON_PORT = 2.5;

    /** @throws InputException if its solve would not fit the memory */
    static NumberedSector of(Sector sector, List<OwnPort> ports, Level level, double wavenumber) {
        Map<String, OwnPort> named = Maps.uniqueIndex(ports, OwnPort::name);
        var cells = new Cells(
                sector.mesh(),
                sector.singularEdges(
                        port -> Objects.requireNonNull(named.get(port)).beyond()),
                sector.partners());
        double[] onFaces = new double[4 * sector.mesh().size()];
        Arrays.fill(onFaces, Double.POSITIVE_INFINITY);
        for (int index = 0; index < sector.roles().size(); index++) {
            TetMesh.Facet facet = sector.mesh().facets().get(index);
            Optional.ofNullable(sector.roles().get(index).port())
                    .map(named::get)
                    .map(OwnPort::basis)
                    .ifPresent(basis -> onFaces[4 * facet.element() + facet.opposite()] =
                            ON_PORT * basis.face().radius() * level.degree() / basis.degree());
        }
        long room = (long) (ROOM * Runtime.getRuntime().maxMemory());
        int most = (int) Math.min(MOST_CELLS, room / CELL_BYTES[level.degree()]);
        Bisection.Limit limit = (element, faces, coarse) -> {
            double least = Math.min(level.radians() / wavenumber, level.share() * coarse);
            for (int face = 0; face < 4; face++) {
                least = (faces >> face & 1) == 1 ? Math.min(least, onFaces[4 * element + face]) : least;
            }
            return least;
        };
        // Cells whose edges are all within the limit hold no more than this volume each.
        double fewest = sector.mesh().volume() / (Math.pow(level.radians() / wavenumber, 3) / 12);
        if (fewest > most || !Bisection.refine(cells, limit, level.clearance(), most)) {
            throw tooLarge(sector, wavenumber, "over " + most + " elements");
        }
        EdgeLayers.add(cells, level.layers());
        if (cells.all().size() > most) {
            throw tooLarge(sector, wavenumber, cells.all().size() + " elements");
        }
        Numbering numbering = Numbering.of(cells, level.degree());
        Dissection order = numbering.dissection();
        long couplings = (long) cells.all().size()
                * numbering.lattice().size()
                * numbering.lattice().size();
        long inputs = ports.stream().mapToInt(port -> port.basis().size()).sum();
        long bytes = 14 * couplings
                + Double.BYTES
                        * (order.root().entries()
                                + 3 * order.root().widest()
                                + numbering.count() * (VECTORS + 3 * inputs));
        if (bytes > room) {
            throw tooLarge(sector, wavenumber, numbering.count() + " unknowns and about " + (bytes >> 20) + " MB");
        }
        LoggerFactory.getLogger(NumberedSector.class)
                .debug(
                        "{} cells of degree {} have {} unknowns and {} factors",
                        cells.all().size(),
                        level.degree(),
                        numbering.count(),
                        order.root().entries());
        return new NumberedSector(numbering.renumbered(order.numbers()), order.root(), bytes);
    }

    private static InputException tooLarge(Sector sector, double wavenumber, String need) {
        return new InputException(
                "the solid is " + Phrases.number(sector.mesh().extent().size() * wavenumber / (2 * Math.PI), 2)
                        + " wavelengths across and needs " + need + ", which does not fit the "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use",
                "Check `units`, declare its `symmetry`, make its round passages round parts, lower the highest frequency, loosen the tolerance, or give Java more memory with -Xmx in JAVA_OPTS");
    }
}
