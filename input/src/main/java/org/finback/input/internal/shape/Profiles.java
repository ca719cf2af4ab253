package org.finback.input.internal.shape;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.finback.core.Point;
import org.finback.input.internal.profile.PointTable;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.value.TableFiles;
import org.finback.input.internal.value.Value;

/** The table of a horn or a taper, with each fault laid to its row. */
final class Profiles {
    private Profiles() {}

    static List<Point> read(Value value, PointTable.Second second) {
        PointTable table = TableFiles.points(value, second);
        List<Point> points = table.points();
        if (points.size() > Limits.PIECES / 2) {
            throw value.node()
                    .error(
                            "there are " + points.size() + " points, more than the limit of " + Limits.PIECES / 2,
                            "Thin them out");
        }
        for (int row = 0; row < points.size() && second != PointTable.Second.COORDINATE; row++) {
            double size = points.get(row).y();
            if (size < 0 || (size == 0 && row > 0 && row < points.size() - 1)) {
                throw table.place(row)
                        .error(
                                size < 0 ? "the profile's size is negative" : "the profile closes before its end",
                                "Give sizes above zero; only the first or the last may be zero, for a closed end");
            }
            if (row > 1
                    && (points.get(row).x() - points.get(row - 1).x())
                                    * (points.get(row - 1).x() - points.get(0).x())
                            < 0) {
                throw table.place(row).error("the profile turns back along x", remedy(value, points, row, second));
            }
        }
        return points;
    }

    /** Rows that are out of order make a spike, where a wall that rolls back turns by a right angle at most. */
    private static String remedy(Value value, List<Point> points, int row, PointTable.Second second) {
        if (points.get(row).minus(points.get(row - 1)).dot(points.get(row - 1).minus(points.get(row - 2))) < 0) {
            return "Correct this row or the one before it, or put the rows in the order in which the wall runs";
        }
        if (second == PointTable.Second.WIDTH) {
            return "Draw walls that turn back as an 'outline'";
        }
        LengthUnit unit = value.scope().source().unit();
        Function<Point, String> at =
                point -> "[" + exact(unit.fromMetres(point.x())) + ", " + exact(unit.fromMetres(point.y())) + "]";
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        String rows = value.node().isText() ? value.text() : "TABLE";
        String wall = "loops: [{start: " + at.apply(new Point(first.x(), 0)) + ", path: [{line: " + at.apply(first)
                + ", port: in}, {";
        if (points.stream().allMatch(point -> point.x() <= last.x())) {
            return "Draw a wall with an undercut as an outline: {type: outline, " + wall + "polyline: " + rows
                    + "}, {line: " + at.apply(new Point(last.x(), 0)) + ", port: out}]}]}";
        }
        double back = first.x() - first.y();
        return "A horn that rolls back has no flat mouth, so draw it as a body in open air, which has no port 'out': {type: outline, region: outside, "
                + wall + "spline: " + rows + "}, {line: " + at.apply(new Point(back, last.y())) + "}, {line: "
                + at.apply(new Point(back, 0)) + "}]}]}";
    }

    /** To enough digits that it meets the table's own point. */
    private static String exact(double value) {
        return new BigDecimal(value, new MathContext(14)).stripTrailingZeros().toPlainString();
    }
}
