package org.finback.coupling.internal.plan;

import java.util.Locale;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.geometry.Region;
import org.finback.coupling.internal.part.PartMesh;
import org.finback.subdomains.internal.problem.Conditions;

/** Refuses parts that are too large to solve, before anything of their size is allocated. */
public final class SizeLimits {
    /** The most wavelengths of wall and port in one part. */
    private static final double MOST_WAVELENGTHS = 5_000;

    /** The most unknowns in one part. */
    private static final int MOST_UNKNOWNS = 100_000;

    /** The most lines, arcs and spans of a spline in one part. */
    private static final int MOST_EDGES = 5_000;

    private SizeLimits() {}

    static void checkEdges(String part, Region region) {
        if (region.edges().size() > MOST_EDGES) {
            throw new InputException(
                            "the part has " + region.edges().size() + " edges; the limit is " + MOST_EDGES,
                            "Draw curves as arcs or splines rather than as many short lines, or cut the part into smaller ones")
                    .at("parts." + part);
        }
    }

    static void checkWavelengths(Pieces pieces, Conditions conditions) {
        for (Pieces.Piece piece : pieces.all()) {
            double wavelength =
                    2 * Math.PI / conditions.within(piece.form().interior()).wavenumber();
            double perimeter = piece.form().contour().perimeter() / wavelength;
            if (perimeter > MOST_WAVELENGTHS) {
                Bounds bounds = Bounds.of(piece.region());
                throw new InputException(
                                String.format(
                                        Locale.ROOT,
                                        "the part is %.4g by %.4g m, which at %.6g Hz is %.0f by %.0f wavelengths, with %.0f of wall; the limit is %.0f",
                                        bounds.width(),
                                        bounds.height(),
                                        conditions.band().high(),
                                        bounds.width() / wavelength,
                                        bounds.height() / wavelength,
                                        perimeter,
                                        MOST_WAVELENGTHS),
                                "Check `units`, which is metres by default, and the frequencies; or cut the part into smaller ones")
                        .at("parts." + piece.name());
            }
        }
    }

    /** Checks the unknowns of each part, and that its solve fits the heap. */
    public static void checkMemory(Plan plan, long heap) {
        for (int model = 0; model < plan.models().size(); model++) {
            Optional<PartMesh> mesh = plan.models().get(model).mesh();
            int unknowns = mesh.map(PartMesh::unknowns).orElse(0);
            long bytes = mesh.map(PartMesh::bytes).orElse(0L);
            if (unknowns > MOST_UNKNOWNS || bytes > heap) {
                String limit = unknowns > MOST_UNKNOWNS
                        ? "the limit is " + MOST_UNKNOWNS
                        : "Java may use only " + (heap >> 20) + " MB";
                throw new InputException(
                                "the part needs " + unknowns + " unknowns and about " + (bytes >> 20) + " MB; " + limit,
                                "Check `units`, cut the part into smaller ones, loosen the tolerance, or give Java more memory with -Xmx in JAVA_OPTS")
                        .at("parts." + plan.sites().get(model).part());
            }
        }
    }
}
