package org.finback.input.internal.profile;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.finback.core.Point;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Place;

/** One meridian of a round horn as x, y and z, round whichever of the three is its axis. */
final class SpaceProfile {
    /** How far, as a sine, rounding may turn a point out of the meridian's plane. */
    private static final double SKEW = 1e-3;

    private static final List<Meaning> AXES = List.of(Meaning.Z, Meaning.X, Meaning.Y);

    private SpaceProfile() {}

    /** With a constant z it is a plain table of x and y. */
    static boolean isIn(TableColumns columns) {
        return columns.find(Lengths.sizes(PointTable.Second.RADIUS))
                        .filter(size -> size.meaning() == Meaning.Y)
                        .isPresent()
                && columns.find(Meaning.X).isPresent()
                && columns.find(Meaning.Z).filter(z -> !columns.isConstant(z)).isPresent();
    }

    static void read(TableColumns columns, LengthUnit unit, BiConsumer<Point, Place> points) {
        List<Column> used =
                AXES.stream().map(axis -> columns.find(axis).orElseThrow()).toList();
        var lengths = new Lengths(columns, used, PointTable.Second.RADIUS, unit);
        List<CsvTable.Row> rows = columns.table().rows();
        List<double[]> values = used.stream()
                .map(column -> rows.stream()
                        .mapToDouble(lengths.plain(column, column.meaning().word(), column.understood()))
                        .toArray())
                .toList();
        IntFunction<List<Point>> across = axis -> IntStream.range(0, rows.size())
                .mapToObj(row -> new Point(values.get((axis + 1) % 3)[row], values.get((axis + 2) % 3)[row]))
                .toList();
        List<Integer> possible = IntStream.range(0, 3)
                .filter(axis -> !columns.isConstant(used.get(axis)) && isRay(across.apply(axis)))
                .boxed()
                .toList();
        if (possible.isEmpty()) {
            throw columns.error(
                    "the points x, y, z are not one meridian of a round horn, from its throat to its mouth",
                    columns.all().stream()
                            .map(column -> column.meaning() == Meaning.Z
                                    ? "x"
                                    : column.meaning() == Meaning.Y ? "radius" : "ignore")
                            .toList());
        }
        int axis = possible.get(0);
        String name = AXES.get(axis).word();
        if (possible.size() > 1) {
            columns.warn("the points lie in a plane of two axes, and " + name
                    + " was taken for the horn's. Name the columns x and radius under 'columns' to settle it.");
        }
        columns.take(
                used.get(axis),
                name,
                lengths.unit().symbol() + " along the axis",
                used.get(axis).understood());
        List<Point> offsets = across.apply(axis);
        for (int row = 0; row < rows.size(); row++) {
            points.accept(
                    new Point(values.get(axis)[row], offsets.get(row).norm()),
                    rows.get(row).place());
        }
    }

    /** Whether all lie in one direction from the axis, and the first is off it. */
    private static boolean isRay(List<Point> offsets) {
        Point first = offsets.get(0);
        return first.norm() > 0
                && offsets.stream()
                        .allMatch(offset -> first.dot(offset) >= 0
                                && Math.abs(first.cross(offset)) <= SKEW * first.norm() * offset.norm());
    }
}
