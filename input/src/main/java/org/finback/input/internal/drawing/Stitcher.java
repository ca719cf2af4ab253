package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.finback.input.internal.text.Place;
import org.locationtech.jts.geom.Envelope;

/**
 * Joins pieces end to end. Ends that coincide are joined first, and only those left over may reach across a gap, so
 * that a detail smaller than the widest gap survives. The constants are shares of the drawing's diagonal.
 */
final class Stitcher {
    private static final double COINCIDENT = 1e-9;
    private static final double WIDEST_GAP = 1e-4;
    private static final double WIDEST_SILENT_GAP = 1e-5;
    private static final int MOST_CANDIDATES = 64;

    private final List<Mark> pieces;
    private final Endpoints vertices;
    private final int[] partner;
    private final double gap;
    private final double silentGap;

    Stitcher(List<Mark> drawn, Place file, OptionalDouble chosenGap) {
        var bounds = new Envelope();
        for (Mark piece : drawn) {
            for (Point point : List.of(
                    piece.stroke().start(),
                    piece.stroke().middle(),
                    piece.stroke().end())) {
                bounds.expandToInclude(point.x(), point.y());
            }
        }
        double size = bounds.getDiameter();
        double exact = COINCIDENT * size;
        gap = chosenGap.orElse(WIDEST_GAP * size);
        silentGap = chosenGap.orElse(WIDEST_SILENT_GAP * size);
        List<Mark> visible = drawn.stream()
                .filter(piece -> piece.stroke().length() > (piece.closing() ? Math.max(gap, exact) : 2 * exact))
                .toList();
        if (visible.isEmpty()) {
            throw file.error(
                    "the drawing has no lines, arcs or curves on a visible layer",
                    "Draw the outline, or show its layer");
        }
        pieces = Overlays.resolve(visible, exact, gap);
        vertices = new Endpoints(pieces, exact);
        partner = new int[vertices.count()];
        Arrays.fill(partner, -1);
    }

    List<List<Mark>> loops(Consumer<String> warnings) {
        for (int end = 0; end < partner.length; end++) {
            List<Integer> meeting = vertices.meeting(end);
            if (meeting.size() > 2) {
                throw branch(end, meeting.size());
            }
            if (meeting.size() == 2) {
                partner[end] = meeting.get(0) + meeting.get(1) - end;
            }
        }
        closeGaps(warnings);
        List<List<Mark>> loops = new ArrayList<>();
        boolean[] used = new boolean[pieces.size()];
        for (int first = 0; first < pieces.size(); first++) {
            List<Mark> loop = new ArrayList<>();
            for (int entry = 2 * first; !used[entry / 2]; entry = partner[entry ^ 1]) {
                used[entry / 2] = true;
                Mark piece = pieces.get(entry / 2);
                Stroke stroke = entry % 2 == 0 ? piece.stroke() : piece.stroke().reversed();
                loop.add(piece.with(stroke.between(joint(entry), joint(entry ^ 1))));
            }
            // A speck that closes on itself is no loop.
            if (loop.size() > 1
                    || (loop.size() == 1 && pieces.get(first).stroke().length() > gap)) {
                loops.add(StraightPorts.in(loop));
            }
        }
        return loops;
    }

    private void closeGaps(Consumer<String> warnings) {
        int widest = 0;
        for (int end = 0; end < partner.length; end++) {
            if (partner[end] < 0) {
                List<Integer> near = vertices.near(end, gap);
                if (near.size() > MOST_CANDIDATES) {
                    throw branch(end, near.size());
                }
                int other = nearestLoose(end, near);
                if (other < 0) {
                    throw open(end);
                }
                partner[end] = other;
                partner[other] = end;
            }
            widest = distance(end, partner[end]) > distance(widest, partner[widest]) ? end : widest;
        }
        if (partner.length > 0 && distance(widest, partner[widest]) > silentGap) {
            warnings.accept(place(widest) + ": gaps of up to " + Phrases.number(distance(widest, partner[widest]))
                    + " in the drawing's units were closed, the widest at " + Mark.describe(vertices.point(widest))
                    + ". Export with more decimals, or set 'gap' to accept this.");
        }
    }

    private int nearestLoose(int end, List<Integer> candidates) {
        return candidates.stream()
                .filter(other -> other != end && partner[other] < 0)
                .min(Comparator.<Integer, Boolean>comparing(other -> other == (end ^ 1))
                        .thenComparingDouble(other -> distance(end, other)))
                .orElse(-1);
    }

    /** Where two ends meet: a port keeps its width, and a line its direction, if the other piece can give way. */
    private Point joint(int end) {
        int first = Math.min(end, partner[end]);
        int second = Math.max(end, partner[end]);
        return vertices.point(firmness(second) > firmness(first) ? second : first);
    }

    private int firmness(int end) {
        Mark piece = pieces.get(end / 2);
        return piece.role().port() != null ? 2 : piece.stroke().kind() == Stroke.Kind.LINE ? 1 : 0;
    }

    private InputException branch(int end, int count) {
        return place(end)
                .error(
                        count + " pieces meet at " + Mark.describe(vertices.point(end)) + ", so the outline branches"
                                + vertices.meeting(end).stream()
                                        .map(other -> pieces.get(other / 2).onLayer())
                                        .distinct()
                                        .limit(3)
                                        .collect(Collectors.joining(" and")),
                        "Remove the line that is no wall, or " + Mark.ignoring(""));
    }

    private InputException open(int end) {
        int other = nearestLoose(end, IntStream.range(0, partner.length).boxed().toList());
        String where = Mark.describe(vertices.point(end));
        String problem = other < 0
                ? "the outline ends at " + where
                : "the outline has a gap of " + Phrases.number(distance(end, other)) + " between " + where + " and "
                        + Mark.describe(vertices.point(other));
        return place(end)
                .error(
                        problem + pieces.get(end / 2).onLayer() + ", in the drawing's units",
                        "Close it in the drawing" + (other < 0 || other == (end ^ 1) ? "" : ", or raise 'gap'")
                                + ". If the line is a stray one, "
                                + Mark.ignoring(pieces.get(end / 2).layer()));
    }

    private double distance(int end, int other) {
        return vertices.point(end).distance(vertices.point(other));
    }

    private Place place(int end) {
        return pieces.get(end / 2).place();
    }
}
