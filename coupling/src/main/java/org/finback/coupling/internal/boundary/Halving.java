package org.finback.coupling.internal.boundary;

import java.util.List;
import java.util.Optional;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Crosscut;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;

/** Cuts a long slender region in halves again and again, so that its time grows only as its length. One with thermoviscous walls stays whole, as a cut would cost it accuracy. */
final class Halving {
    /** Each of these takes some hundreds of unknowns, which is where a cut begins to pay: wavelengths, edges and widths of wall. */
    private static final double WAVELENGTHS = 24;

    private static final double EDGES = 48;
    private static final double WIDTHS = 2400;

    /** A longer port would need more functions than the cut saves. */
    private static final double WIDEST_IN_WAVELENGTHS = 2;

    /** A longer part is left to be refused, as its units are likely to be wrong. */
    private static final double MOST_WAVELENGTHS = 5_000;

    /** No user's port can have such a name. */
    private static final String CUT = ".cut ";

    private final double wavelength;
    private int cuts;

    private Halving(double wavelength) {
        this.wavelength = wavelength;
    }

    /** The two sides of a cut have a port of the same name. */
    static List<Region> of(Region region, double wavelength) {
        var halving = new Halving(wavelength);
        return halving.canBeCut(region) ? halving.halve(region) : List.of(region);
    }

    private boolean canBeCut(Region region) {
        return !region.unbounded()
                && region.loops().size() == 1
                && !region.has(Wall.Type.THERMOVISCOUS)
                && region.edges().stream()
                        .allMatch(edge ->
                                !edge.isWall() || Wall.isZero(edge.requireWall().h()))
                && walls(region) < MOST_WAVELENGTHS * wavelength;
    }

    private static double walls(Region region) {
        return region.edges().stream()
                .filter(Edge::isWall)
                .mapToDouble(edge -> Curves.length(edge.curve()))
                .sum();
    }

    private List<Region> halve(Region region) {
        double walls = walls(region);
        double size = walls / (WAVELENGTHS * wavelength) + region.edges().size() / EDGES;
        double width = 2
                * Math.abs(Curves.area(region.edges().stream().map(Edge::curve).toList()))
                / walls;
        Optional<Crosscut> cut = size + walls / (WIDTHS * width) > 1
                ? Crosscut.best(region, WIDEST_IN_WAVELENGTHS * wavelength)
                : Optional.empty();
        return cut.map(line -> line.sides(CUT + cuts++).stream()
                        .flatMap(side -> halve(side).stream())
                        .toList())
                .orElse(List.of(region));
    }
}
