package org.finback.subdomains;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.core.internal.simplify.Simplifier;
import org.finback.core.internal.text.Sizes;

/** Simplifies each run of straight pieces of a loop that have one wall. */
final class Simplifying {
    private Simplifying() {}

    static List<DrawnEdge> apply(List<DrawnEdge> pieces, double distance) {
        Sizes.requirePositive("simplify", distance);
        int count = pieces.size();
        int first = IntStream.range(0, count)
                .filter(index -> !continues(pieces.get((index + count - 1) % count), pieces.get(index)))
                .findFirst()
                .orElse(0);
        List<DrawnEdge> simple = new ArrayList<>();
        for (int done = 0; done < count; ) {
            DrawnEdge start = pieces.get((first + done) % count);
            List<Point> run = new ArrayList<>(List.of(start.curve().start()));
            do {
                run.add(pieces.get((first + done++) % count).curve().end());
            } while (done < count && continues(start, pieces.get((first + done) % count)));
            if (run.size() == 2) {
                simple.add(start);
            } else {
                Simplifier.simplify(run, distance).forEach(curve -> simple.add(start.along(curve)));
            }
        }
        return simple;
    }

    private static boolean continues(DrawnEdge before, DrawnEdge after) {
        return isPlain(before) && isPlain(after) && Objects.equals(before.wall(), after.wall());
    }

    /** A line on y = 0 may be the axis of a body of revolution. */
    private static boolean isPlain(DrawnEdge piece) {
        return piece.port() == null
                && piece.curve().isStraight()
                && (piece.curve().start().y() != 0 || piece.curve().end().y() != 0);
    }
}
