package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Pieces drawn on top of others: a copy counts once, and a marked line replaces the plain line beneath it. */
final class Overlays {
    private static final int MOST_BETWEEN_TWO_VERTICES = 8;

    private Overlays() {}

    /** The stretch of a plain line that a marked one covers, as distances along it. */
    private record Cover(double from, double to, Point first, Point last, double slack) {}

    static List<Mark> resolve(List<Mark> pieces, double exact, double gap) {
        return cutPlainLines(withoutCopies(pieces, exact, gap), exact, gap);
    }

    private static List<Mark> withoutCopies(List<Mark> pieces, double exact, double gap) {
        var vertices = new Endpoints(pieces, exact);
        Map<List<Integer>, List<Integer>> byEnds = new HashMap<>();
        List<Mark> kept = new ArrayList<>();
        for (int index = 0; index < pieces.size(); index++) {
            Mark piece = pieces.get(index);
            int a = vertices.vertex(2 * index);
            int b = vertices.vertex(2 * index + 1);
            List<Integer> rivals =
                    byEnds.computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), key -> new ArrayList<>());
            Point middle = piece.stroke().middle();
            double slack = Math.max(exact, Math.min(gap, 1e-6 * piece.stroke().length()));
            int original = rivals.stream()
                    .limit(MOST_BETWEEN_TWO_VERTICES)
                    .filter(other -> kept.get(other).stroke().middle().distance(middle) <= slack)
                    .findFirst()
                    .orElse(-1);
            if (original < 0) {
                rivals.add(kept.size());
                kept.add(piece);
            } else if (!kept.get(original).role().isMarked()) {
                kept.set(original, piece);
            } else if (piece.role().isMarked()
                    && !piece.role().equals(kept.get(original).role())) {
                if (piece.role().port() != null && kept.get(original).role().port() == null) {
                    kept.set(original, piece);
                } else if ((piece.role().port() == null)
                        == (kept.get(original).role().port() == null)) {
                    throw piece.place()
                            .error(
                                    "the piece through " + Mark.describe(middle)
                                            + " is drawn on two layers that differ in meaning",
                                    "Remove it here or on line "
                                            + kept.get(original).place().line());
                }
            }
        }
        return kept;
    }

    private static List<Mark> cutPlainLines(List<Mark> pieces, double exact, double gap) {
        var vertices = new Endpoints(pieces, exact);
        var marked = new STRtree();
        for (int index = 0; index < pieces.size(); index++) {
            Mark piece = pieces.get(index);
            if (piece.stroke().kind() == Stroke.Kind.LINE && rank(piece) > 0) {
                marked.insert(envelope(piece.stroke(), gap), index);
            }
        }
        List<Mark> result = new ArrayList<>();
        for (Mark piece : pieces) {
            List<Cover> covers = new ArrayList<>();
            if (piece.stroke().kind() == Stroke.Kind.LINE) {
                marked.query(envelope(piece.stroke(), 0), item -> {
                    int index = (Integer) item;
                    // A line that is joined at both ends is a wall of its own, however near: a thin slit has two.
                    boolean joined = vertices.meeting(2 * index).size() == 2
                            && vertices.meeting(2 * index + 1).size() == 2;
                    if (rank(pieces.get(index)) > rank(piece)) {
                        addCover(
                                piece.stroke(),
                                pieces.get(index).stroke(),
                                joined ? exact : Math.max(gap, exact),
                                covers);
                    }
                });
            }
            result.addAll(covers.isEmpty() ? List.of(piece) : uncovered(piece, covers));
        }
        return result;
    }

    /** A port lies over a named wall, and that over a plain one. */
    private static int rank(Mark piece) {
        return piece.role().port() != null ? 2 : piece.role().isMarked() ? 1 : 0;
    }

    private static Envelope envelope(Stroke line, double reach) {
        Envelope envelope = Endpoints.box(line.start(), reach);
        envelope.expandToInclude(Endpoints.box(line.end(), reach));
        return envelope;
    }

    private static void addCover(Stroke below, Stroke above, double slack, List<Cover> covers) {
        Point along = below.end().minus(below.start()).unit();
        Point a = above.start().minus(below.start());
        Point b = above.end().minus(below.start());
        if (Math.abs(along.cross(a)) > slack || Math.abs(along.cross(b)) > slack) {
            return;
        }
        Cover cover = along.dot(a) < along.dot(b)
                ? new Cover(along.dot(a), along.dot(b), above.start(), above.end(), slack)
                : new Cover(along.dot(b), along.dot(a), above.end(), above.start(), slack);
        if (Math.min(cover.to, below.length()) - Math.max(cover.from, 0) > slack) {
            covers.add(cover);
        }
    }

    private static List<Mark> uncovered(Mark piece, List<Cover> covers) {
        covers.sort(Comparator.comparingDouble(Cover::from));
        List<Mark> rest = new ArrayList<>();
        var reached = new Cover(0, 0, piece.stroke().start(), piece.stroke().start(), 0);
        for (Cover cover : covers) {
            if (cover.from - reached.to > cover.slack) {
                rest.add(piece.with(Stroke.line(reached.last, cover.first)));
            }
            reached = cover.to > reached.to ? cover : reached;
        }
        if (piece.stroke().length() - reached.to > reached.slack) {
            rest.add(piece.with(Stroke.line(reached.last, piece.stroke().end())));
        }
        return rest;
    }
}
