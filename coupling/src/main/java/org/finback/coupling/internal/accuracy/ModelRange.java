package org.finback.coupling.internal.accuracy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.mesh.Contour;
import org.finback.coupling.internal.part.TerminalDuct;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.plan.Plan;

/** Tells where the equations, however well solved, may not describe the device. */
final class ModelRange {
    /** A gap or a radius needs this many of the thicker boundary layer. */
    private static final double LAYERS = 5;

    private static final int MOST_NAMED = 10;

    private ModelRange() {}

    static List<String> warnings(Pieces pieces, Plan plan, double[] frequencies) {
        Medium medium = pieces.layout().medium();
        List<String> narrow = new ArrayList<>();
        int forms = 0;
        for (Pieces.Piece piece : pieces.all()) {
            if (piece.form().index() == forms) {
                forms++;
                addNarrow(piece, medium, frequencies, narrow);
            }
        }
        List<String> warnings = new ArrayList<>(medium.warnings());
        warnings.addAll(narrow.subList(0, Math.min(MOST_NAMED, narrow.size())));
        if (narrow.size() > MOST_NAMED) {
            warnings.add("The wall model is out of its range in " + (narrow.size() - MOST_NAMED) + " more places.");
        }
        double highest = medium.wavenumber(Arrays.stream(frequencies).max().orElseThrow());
        for (TerminalDuct duct : plan.terminals()) {
            if (!duct.terminal().modal() && highest > duct.firstCutOn()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Terminal %s has a plane termination, which partly reflects the higher modes that propagate above %s Hz. A modal termination does not.",
                        duct.terminal().name(),
                        brief(duct.firstCutOn() / medium.wavenumber(1), 5)));
            }
        }
        return warnings;
    }

    private static void addNarrow(Pieces.Piece piece, Medium medium, double[] frequencies, List<String> warnings) {
        Contour contour = piece.form().contour();
        double reach =
                LAYERS * thickness(medium, Arrays.stream(frequencies).min().orElseThrow());
        double gap = reach;
        double radius = reach;
        for (int edge = 0; edge < contour.region().edges().size(); edge++) {
            Wall wall = contour.region().edge(edge).wall();
            if (wall != null && wall.type() == Wall.Type.LOSSY) {
                gap = contour.narrowestGap(edge, gap);
                radius = Math.min(radius, contour.smallestRadius(edge));
                if (contour.hasAxis()) {
                    // Round the axis, a tube's gap is its diameter.
                    Bounds bounds = Bounds.of(contour.region().edge(edge).curve());
                    gap = bounds.minY() > 0 && bounds.width() > bounds.height()
                            ? Math.min(gap, 2 * bounds.minY())
                            : gap;
                }
            }
        }
        double size = Math.min(gap, radius);
        String what = gap <= radius ? "gap" : "radius of curvature";
        Arrays.stream(frequencies)
                .filter(frequency -> size < LAYERS * thickness(medium, frequency))
                .max()
                .ifPresent(frequency -> warnings.add(String.format(
                        Locale.ROOT,
                        "The wall model is out of its range in part %s up to %s Hz: a %s of %s mm is under %.0f boundary layers thick, so the losses are only approximate.",
                        piece.name(),
                        brief(frequency, 5),
                        what,
                        brief(1000 * size, 3),
                        LAYERS)));
    }

    /** The first few of some frequencies. */
    static String list(Set<Double> frequencies) {
        String first = frequencies.stream()
                .limit(MOST_NAMED)
                .map(frequency -> brief(frequency, 9))
                .collect(Collectors.joining(", "));
        return frequencies.size() > MOST_NAMED
                ? first + " and " + (frequencies.size() - MOST_NAMED) + " more frequencies up to "
                        + brief(Collections.max(frequencies), 9)
                : first;
    }

    private static double thickness(Medium medium, double frequency) {
        return Math.max(medium.viscousLayer(frequency), medium.thermalLayer(frequency));
    }

    private static String brief(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
