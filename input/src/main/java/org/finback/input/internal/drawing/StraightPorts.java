package org.finback.input.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;

/** Makes one line of a port that is drawn with nodes along it. */
final class StraightPorts {
    /** Exported coordinates are rounded, so a node may lie off the line by this share of its length. */
    private static final double SLACK = 1e-4;

    private StraightPorts() {}

    static List<Mark> in(List<Mark> loop) {
        List<Mark> merged = new ArrayList<>();
        for (Mark piece : loop) {
            int last = merged.size() - 1;
            if (last >= 0 && continues(merged.get(last), piece)) {
                merged.set(last, joined(merged.get(last), piece));
            } else {
                merged.add(piece);
            }
        }
        if (merged.size() > 2 && continues(merged.get(merged.size() - 1), merged.get(0))) {
            merged.set(0, joined(merged.get(merged.size() - 1), merged.get(0)));
            merged.remove(merged.size() - 1);
        }
        return merged;
    }

    private static boolean continues(Mark first, Mark second) {
        Point whole = second.stroke().end().minus(first.stroke().start());
        return first.role().port() != null
                && first.role().equals(second.role())
                && first.stroke().kind() == Stroke.Kind.LINE
                && second.stroke().kind() == Stroke.Kind.LINE
                && Math.abs(whole.cross(
                                first.stroke().end().minus(first.stroke().start())))
                        < SLACK * whole.dot(whole);
    }

    private static Mark joined(Mark first, Mark second) {
        return first.with(Stroke.line(first.stroke().start(), second.stroke().end()));
    }
}
