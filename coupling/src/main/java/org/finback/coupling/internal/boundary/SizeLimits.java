package org.finback.coupling.internal.boundary;

import java.util.Locale;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.junctions.Forms;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.problem.Conditions;

/** Tells what a part would take to mesh, and refuses one that is too large to solve before anything of its size is allocated. */
public final class SizeLimits {
    /** The most wavelengths of wall and port in one part. */
    private static final double MOST_WAVELENGTHS = 5_000;

    /** The most unknowns in one part. */
    private static final int MOST_UNKNOWNS = 100_000;

    /** The most lines, arcs and spans of a spline in one part. */
    private static final int MOST_EDGES = 5_000;

    /** No mesh has fewer for an edge, or for a wavelength. */
    private static final int FEWEST_NODES = 3;

    /** Each of these takes about a second to mesh on its own: edges, wavelengths of wall, and wavelengths across a port. */
    private static final double EDGES_A_SECOND = 600;

    private static final double WAVELENGTHS_A_SECOND = 3000;
    private static final double PORT_IN_A_SECOND = 15;

    private SizeLimits() {}

    /** A port's functions are made orthogonal, which takes the cube of their number. */
    static double meshingSeconds(Region region, double wavelength) {
        return region.edges().size() / EDGES_A_SECOND
                + perimeter(region) / wavelength / WAVELENGTHS_A_SECOND
                + region.edges().stream()
                        .filter(Edge::isPort)
                        .mapToDouble(edge -> Math.pow(Curves.length(edge.curve()) / wavelength / PORT_IN_A_SECOND, 3))
                        .sum();
    }

    static void checkEdges(String part, Region region) {
        if (region.edges().size() > MOST_EDGES) {
            throw new InputException(
                            "the part has " + region.edges().size() + " edges; the limit is " + MOST_EDGES,
                            "Draw curves as arcs or splines rather than as many short lines, or cut the part into smaller ones")
                    .at("parts." + part);
        }
    }

    /** Refuses what is plainly too large from its drawing alone, before it is cut or meshed. */
    static void checkDrawn(String part, Region region, Medium medium, double frequency) {
        double wavelength = medium.soundSpeed() / frequency;
        double perimeter = perimeter(region) / wavelength;
        checkWavelengths(part, region, perimeter, wavelength, frequency);
        if (region.has(Wall.Type.THERMOVISCOUS)) {
            checkEdges(part, region);
            long nodes = (long) (FEWEST_NODES * Math.max(region.edges().size(), perimeter));
            checkMemory(part, "at least ", nodes, DirectFormulation.layeredBytes(nodes, 0));
        }
    }

    private static double perimeter(Region region) {
        return region.edges().stream()
                .filter(Edge::isMeshed)
                .mapToDouble(edge -> Curves.length(edge.curve()))
                .sum();
    }

    static void checkWavelengths(Forms pieces, Conditions conditions) {
        for (Forms.Piece piece : pieces.all()) {
            double wavelength =
                    2 * Math.PI / conditions.within(piece.form().interior()).wavenumber();
            checkWavelengths(
                    piece.name(),
                    piece.region(),
                    piece.form().contour().perimeter() / wavelength,
                    wavelength,
                    conditions.band().high());
        }
    }

    private static void checkWavelengths(
            String part, Region region, double perimeter, double wavelength, double frequency) {
        if (perimeter > MOST_WAVELENGTHS) {
            Bounds bounds = region.bounds();
            throw new InputException(
                            String.format(
                                    Locale.ROOT,
                                    "the part is %.4g by %.4g m, which at %.6g Hz is %.0f by %.0f wavelengths, with %.0f of wall; the limit is %.0f",
                                    bounds.width(),
                                    bounds.height(),
                                    frequency,
                                    bounds.width() / wavelength,
                                    bounds.height() / wavelength,
                                    perimeter,
                                    MOST_WAVELENGTHS),
                            "Check `units`, which is metres by default, and the frequencies; or cut the part into smaller ones")
                    .at("parts." + part);
        }
    }

    /** Checks a meshed part's unknowns, and that its solve fits the heap. */
    static void checkMemory(String part, int unknowns, long bytes) {
        checkMemory(part, "", unknowns, bytes);
    }

    private static void checkMemory(String part, String bound, long unknowns, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        if (unknowns > MOST_UNKNOWNS || bytes > heap) {
            String limit = unknowns > MOST_UNKNOWNS
                    ? "the limit is " + MOST_UNKNOWNS
                    : "Java may use only " + (heap >> 20) + " MB";
            throw new InputException(
                            "the part needs " + bound + unknowns + " unknowns and about " + (bytes >> 20) + " MB; "
                                    + limit,
                            "Check `units`, cut the part into smaller ones, loosen the tolerance, or give Java more memory with -Xmx in JAVA_OPTS")
                    .at("parts." + part);
        }
    }
}
