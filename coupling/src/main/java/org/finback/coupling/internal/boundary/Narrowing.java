package org.finback.coupling.internal.boundary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Contour;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.wall.LayerShare;
import org.finback.coupling.internal.junctions.Forms;

/**
 * The narrowest gap or tightest curve of a part's lossy walls, where that is too small for their model.
 *
 * @param layers its size in boundary layers, at the lowest frequency
 * @param decibels how wrong the model is there for a long passage of that size
 * @param upTo the highest frequency at which it is too small
 */
public record Narrowing(
        String part,
        Point position,
        String what,
        double size,
        double layers,
        double decibels,
        double lowest,
        double upTo) {
    /** A gap or a radius needs this many of the thicker boundary layer. */
    private static final double LAYERS = 5;

    /** From this many dB on, the results are called wrong. */
    private static final double GRAVE = 1;

    /** Beyond this the estimate says nothing about a whole device. */
    private static final double MOST = 10;

    private record Spot(String what, double size, Point position) {
        Spot orLess(Spot other) {
            return other.size < size ? other : this;
        }
    }

    /** One for each distinct part at most, the worst first. */
    static List<Narrowing> in(Forms pieces, Medium ambient, double[] frequencies) {
        Set<Integer> forms = new HashSet<>();
        Set<String> named = new HashSet<>();
        return pieces.all().stream()
                .filter(piece -> forms.add(piece.form().index()))
                .flatMap(
                        piece -> of(
                                piece,
                                piece.form()
                                        .interior()
                                        .fill()
                                        .flatMap(Fill::medium)
                                        .orElse(ambient),
                                frequencies)
                                .stream())
                .sorted(Comparator.comparingDouble(narrowing -> -narrowing.decibels))
                .filter(narrowing -> named.add(narrowing.part))
                .toList();
    }

    private static Optional<Narrowing> of(Forms.Piece piece, Medium medium, double[] frequencies) {
        Contour contour = piece.form().contour();
        double lowest = Arrays.stream(frequencies).min().orElseThrow();
        var locator = new Lazy<>(() -> new Locator(contour.region()));
        var least = new Spot("gap", LAYERS * thickness(medium, lowest), Point.ORIGIN);
        for (int edge = 0; edge < contour.region().edges().size(); edge++) {
            if (contour.region().edge(edge).is(Wall.Type.LOSSY)) {
                Curve curve = contour.region().edge(edge).curve();
                Bounds bounds = Bounds.of(curve);
                if (contour.hasAxis() && bounds.minY() > 0 && bounds.width() > bounds.height()) {
                    least = least.orLess(new Spot("diameter", 2 * bounds.minY(), lowestPoint(curve)));
                }
                least = contour.narrowestPassage(edge, least.size, locator::get)
                        .map(passage -> new Spot("gap", passage.width(), passage.middle()))
                        .orElse(least)
                        .orLess(new Spot(
                                "radius of curvature", contour.smallestRadius(edge), contour.tightestPoint(edge)));
            }
        }
        double size = least.size;
        String what = least.what;
        Point position = piece.locate(least.position);
        LayerShare section = what.equals("gap") ? LayerShare.SLIT : LayerShare.CAPILLARY;
        double error = error(section, what.startsWith("radius") ? size : size / 2, medium, lowest);
        return Arrays.stream(frequencies)
                .filter(frequency -> size < LAYERS * thickness(medium, frequency))
                .boxed()
                .max(Comparator.naturalOrder())
                .map(upTo -> new Narrowing(
                        piece.name(),
                        position,
                        what,
                        size,
                        size / thickness(medium, lowest),
                        20 * Math.log10(1 + error),
                        lowest,
                        upTo));
    }

    private static Point lowestPoint(Curve curve) {
        return DoubleStream.of(0.5, 0.25, 0.75, 0, 1)
                .mapToObj(curve::point)
                .min(Comparator.comparingDouble(Point::y))
                .orElseThrow();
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
                ? "more than " + Phrases.number(MOST, 2)
                : decibels < 0.1 ? "less than 0.1" : "about " + Phrases.number(decibels, 1);
        return "The wall model is out of its range in part " + part + " up to " + Phrases.number(upTo, 5) + " Hz: a "
                + what + " of " + Phrases.number(1000 * size, 3) + " mm is "
                + Phrases.number(layers, 2) + " boundary layers at " + Phrases.number(lowest, 5) + " Hz, near "
                + Phrases.point(position) + ". "
                + (decibels < GRAVE
                        ? "The error is slight, " + amount + " dB in the flow there; `walls: thermoviscous` removes it."
                        : "The flow there is wrong by " + amount
                                + " dB, so do not trust these results. Use `walls: thermoviscous`, or `fill: narrow` for a long passage.");
    }
}
