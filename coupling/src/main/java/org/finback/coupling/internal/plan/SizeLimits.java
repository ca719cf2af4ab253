package org.finback.coupling.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.finback.core.InputException;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.part.PartModel;
import org.finback.coupling.internal.part.PartSite;
import org.finback.subdomains.internal.direct.DirectFormulation;
import org.finback.subdomains.internal.problem.Conditions;

/** Refuses parts that are too large to solve, before anything of their size is allocated. */
public final class SizeLimits {
    /** The most wavelengths of wall and port in one part. */
    private static final double MOST_WAVELENGTHS = 5_000;

    /** The most unknowns in one part. */
    private static final int MOST_UNKNOWNS = 100_000;

    /** The most lines, arcs and spans of a spline in one part. */
    private static final int MOST_EDGES = 5_000;

    /** No mesh has fewer for an edge, or for a wavelength. */
    private static final int FEWEST_NODES = 3;

    private SizeLimits() {}

    static void checkEdges(String part, Region region) {
        if (region.edges().size() > MOST_EDGES) {
            throw new InputException(
                            "the part has " + region.edges().size() + " edges; the limit is " + MOST_EDGES,
                            "Draw curves as arcs or splines rather than as many short lines, or cut the part into smaller ones")
                    .at("parts." + part);
        }
    }

    /** Refuses what is plainly too large from its drawing alone, before it is cut or meshed. */
    public static void checkDrawn(Layout layout, double frequency) {
        Set<Region> seen = new HashSet<>();
        for (Layout.Part part : layout.parts()) {
            Region region = part.region();
            if (part.fill().isEmpty() && !part.isLumped() && seen.add(region)) {
                double wavelength = layout.medium().soundSpeed() / frequency;
                double perimeter = perimeter(region) / wavelength;
                checkWavelengths(part.name(), region, perimeter, wavelength, frequency);
                if (region.has(Wall.Type.THERMOVISCOUS)) {
                    checkEdges(part.name(), region);
                    long nodes = (long) (FEWEST_NODES * Math.max(region.edges().size(), perimeter));
                    checkMemory(part.name(), "at least ", nodes, DirectFormulation.layeredBytes(nodes, 0));
                }
            }
        }
    }

    static double perimeter(Region region) {
        return region.edges().stream()
                .filter(Edge::isMeshed)
                .mapToDouble(edge -> Curves.length(edge.curve()))
                .sum();
    }

    static void checkWavelengths(Pieces pieces, Conditions conditions) {
        for (Pieces.Piece piece : pieces.all()) {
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

    /** Checks the unknowns of each part, and that its solve fits the heap. */
    static void checkMemory(List<PartModel> models, List<PartSite> sites) {
        for (int model = 0; model < models.size(); model++) {
            String part = sites.get(model).part();
            models.get(model).mesh().ifPresent(mesh -> checkMemory(part, "", mesh.unknowns(), mesh.bytes()));
        }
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
