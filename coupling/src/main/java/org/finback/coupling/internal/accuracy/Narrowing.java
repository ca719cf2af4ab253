package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.finback.core.Medium;
import org.finback.core.Wall;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.wall.LayerShare;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.subdomains.internal.problem.Fluid;

/**
 * The narrowest gap or tightest curve of a part's lossy walls, where that is too small for their model.
 *
 * @param layers its size in boundary layers, at the lowest frequency
 * @param decibels how wrong the model is there for a long passage of that size
 * @param upTo the highest frequency at which it is too small
 */
record Narrowing(String part, String what, double size, double layers, double decibels, double lowest, double upTo) {
    /** A gap or a radius needs this many of the thicker boundary layer. */
    private static final double LAYERS = 5;

    /** From this many dB on, the results are called wrong. */
    private static final double GRAVE = 1;

    /** Beyond this the estimate says nothing about a whole device. */
    private static final double MOST = 10;

    /** One for each distinct part at most, the worst first. */
    static List<Narrowing> in(Pieces pieces, double[] frequencies) {
        Set<Integer> forms = new HashSet<>();
        Set<String> named = new HashSet<>();
        return pieces.all().stream()
                .filter(piece -> forms.add(piece.form().index()))
                .flatMap(piece ->
                        Fluid.of(pieces.layout().medium(), piece.form().interior())
                                .or(() -> Optional.of(new Fluid(pieces.layout().medium(), null)))
                                .flatMap(fluid -> of(piece, fluid.medium(), frequencies))
                                .stream())
                .sorted(Comparator.comparingDouble(narrowing -> -narrowing.decibels))
                .filter(narrowing -> named.add(narrowing.part))
                .toList();
    }

    private static Optional<Narrowing> of(Pieces.Piece piece, Medium medium, double[] frequencies) {
        Contour contour = piece.form().contour();
        double lowest = Arrays.stream(frequencies).min().orElseThrow();
        double gap = LAYERS * thickness(medium, lowest);
        double diameter = gap;
        double radius = gap;
        for (int edge = 0; edge < contour.region().edges().size(); edge++) {
            if (contour.region().edge(edge).is(Wall.Type.LOSSY)) {
                gap = contour.narrowestGap(edge, gap);
                radius = Math.min(radius, contour.smallestRadius(edge));
                if (contour.hasAxis()) {
                    Bounds bounds = Bounds.of(contour.region().edge(edge).curve());
                    diameter = bounds.minY() > 0 && bounds.width() > bounds.height()
                            ? Math.min(diameter, 2 * bounds.minY())
                            : diameter;
                }
            }
        }
        double size = Math.min(Math.min(gap, diameter), radius);
        String what = size == diameter ? "diameter" : size == gap ? "gap" : "radius of curvature";
        LayerShare section = what.equals("gap") ? LayerShare.SLIT : LayerShare.CAPILLARY;
        double error = error(section, size == diameter || size == gap ? size / 2 : size, medium, lowest);
        return Arrays.stream(frequencies)
                .filter(frequency -> size < LAYERS * thickness(medium, frequency))
                .boxed()
                .max(Comparator.naturalOrder())
                .map(upTo -> new Narrowing(
                        piece.name(),
                        what,
                        size,
                        size / thickness(medium, lowest),
                        20 * Math.log10(1 + error),
                        lowest,
                        upTo));
    }

    /** Against Zwikker and Kosten, in the flow that a pressure drives or in the compliance, whichever is worse. */
    private static double error(LayerShare section, double radius, Medium medium, double frequency) {
        double viscous = medium.viscousLayer(frequency);
        double thermal = medium.thermalLayer(frequency);
        return Math.max(
                section.leftIfThin(radius, viscous)
                        .divide(section.left(radius, viscous))
                        .subtract(1)
                        .abs(),
                (1 - 1 / medium.gamma())
                        * section.leftIfThin(radius, thermal)
                                .subtract(section.left(radius, thermal))
                                .abs());
    }

    private static double thickness(Medium medium, double frequency) {
        return Math.max(medium.viscousLayer(frequency), medium.thermalLayer(frequency));
    }

    String warning() {
        String amount = decibels > MOST
                ? "more than " + ModelRange.brief(MOST, 2)
                : decibels < 0.1 ? "less than 0.1" : "about " + ModelRange.brief(decibels, 1);
        return "The wall model is out of its range in part " + part + " up to " + ModelRange.brief(upTo, 5) + " Hz: a "
                + what + " of " + ModelRange.brief(1000 * size, 3) + " mm is "
                + ModelRange.brief(layers, 2) + " boundary layers at " + ModelRange.brief(lowest, 5) + " Hz. "
                + (decibels < GRAVE
                        ? "The error is slight, " + amount + " dB in the flow there; `walls: thermoviscous` removes it."
                        : "The flow there is wrong by " + amount
                                + " dB, so do not trust these results. Use `walls: thermoviscous`, or `fill: narrow` for a long passage.");
    }
}
