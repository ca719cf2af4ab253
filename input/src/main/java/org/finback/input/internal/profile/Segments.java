package org.finback.input.internal.profile;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.DecimalMark;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;
import org.finback.input.internal.table.TableLines;
import org.finback.input.internal.text.Place;

/** A profile with one segment a row: from x to x or of a length, and of one size or from one to another. */
record Segments(TableColumns columns, List<Column> places, List<Column> sizes) {
    static Optional<Segments> in(TableColumns columns, PointTable.Second second) {
        List<Column> all = columns.all();
        if (!columns.hasNames()) {
            return all.size() >= 4 && (hasShapes(columns) || (all.size() == 4 && isChain(columns.table())))
                    ? Optional.of(new Segments(columns, all.subList(0, 2), all.subList(2, 4)))
                    : Optional.empty();
        }
        List<Column> sizes = Arrays.stream(Lengths.sizes(second))
                .map(meaning -> ends(columns.with(meaning)))
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
        List<Column> places = ends(columns.with(columns.with(Meaning.X).isEmpty() ? Meaning.Z : Meaning.X));
        if (places.size() < 2 && (places.isEmpty() || sizes.size() == 2)) {
            places = columns
                    .find(Meaning.SEGMENT_LENGTH, Meaning.LENGTH)
                    .filter(length -> length.meaning() == Meaning.SEGMENT_LENGTH
                            || sizes.size() == 2
                            || !isMonotonic(columns.table(), length))
                    .stream()
                    .toList();
        } else if (places.size() == 1) {
            return Optional.empty();
        }
        return places.isEmpty() || sizes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Segments(columns, places, sizes));
    }

    /** One column, or two whose headings say which is the start; otherwise none. */
    private static List<Column> ends(List<Column> some) {
        List<Column> sorted = some.stream()
                .sorted(Comparator.comparingInt(column -> column.heading().order()))
                .toList();
        boolean pair = sorted.size() == 2
                && sorted.get(0).heading().order() >= 0
                && sorted.get(0).heading().order() < sorted.get(1).heading().order();
        return pair || sorted.size() == 1 ? sorted : List.of();
    }

    static boolean hasShapes(TableColumns columns) {
        return columns.table().rows().stream()
                .anyMatch(row -> row.cells().size() > 4 && TableLines.namesShape(String.join(" ", row.cells())));
    }

    private static boolean isChain(CsvTable table) {
        List<CsvTable.Row> rows = table.rows();
        return rows.size() > 1
                && IntStream.range(1, rows.size())
                        .allMatch(row ->
                                rows.get(row).cell(0).equals(rows.get(row - 1).cell(1)));
    }

    private static boolean isMonotonic(CsvTable table, Column column) {
        double[] values = table.rows().stream()
                .mapToDouble(row -> table.number(row, column.index()))
                .toArray();
        return IntStream.range(1, values.length)
                                .mapToDouble(row -> Math.signum(values[row] - values[row - 1]))
                                .filter(sign -> sign != 0)
                                .distinct()
                                .count()
                        == 1
                || Arrays.stream(values).anyMatch(value -> value <= 0);
    }

    List<Column> used() {
        return Stream.concat(places.stream(), sizes.stream()).toList();
    }

    void read(Lengths lengths, BiConsumer<Point, Place> points) {
        Column place = places.get(0);
        boolean sure =
                !place.isNamed() || (place.understood() && (place.meaning() != Meaning.LENGTH || sizes.size() == 2));
        ToDoubleFunction<CsvTable.Row> first =
                lengths.plain(place, places.size() == 2 ? "x_start" : "segment_length", sure);
        ToDoubleFunction<CsvTable.Row> last = places.size() == 2 ? lengths.plain(places.get(1), "x_end", sure) : first;
        ToDoubleFunction<CsvTable.Row> before = lengths.size(sizes.get(0), sizes.size() == 2 ? "_start" : "");
        ToDoubleFunction<CsvTable.Row> after = sizes.size() == 2 ? lengths.size(sizes.get(1), "_end") : before;
        int shape = columns.find(Meaning.SHAPE)
                .map(Column::index)
                .orElse(hasShapes(columns) ? 4 : columns.all().size());
        columns.all().stream()
                .skip(shape)
                .filter(column -> !column.isNamed() || column.meaning() == Meaning.SHAPE)
                .forEach(column -> columns.take(column, column.index() == shape ? "shape" : "parameter", "", true));
        double reached = places.size() == 2 ? Double.NaN : 0;
        for (CsvTable.Row row : columns.table().rows()) {
            if (row.filled() == 2 && shape == 4 && row.cell(2).isEmpty()) {
                // Among segments, openwind takes a row of x and a size.
                reached = first.applyAsDouble(row);
                points.accept(
                        new Point(
                                reached,
                                after.applyAsDouble(
                                        new CsvTable.Row(row.place(), Collections.nCopies(4, row.cell(1)), false))),
                        row.place());
                continue;
            }
            double from = places.size() == 2 ? first.applyAsDouble(row) : reached;
            double to = last.applyAsDouble(row) + (places.size() == 2 ? 0 : reached);
            if (Math.abs(from - reached) > 1e-9 * Math.abs(to - from)) {
                throw row.place()
                        .error(
                                "the segment does not begin where the one before it ends",
                                "List the segments in order, with no gaps");
            }
            var start = new Point(Double.isNaN(reached) ? from : reached, before.applyAsDouble(row));
            var end = new Point(to, after.applyAsDouble(row));
            points.accept(start, row.place());
            // The numbers of a shape are in the units of the columns before it.
            var ones = new CsvTable.Row(
                    row.place(), Collections.nCopies(row.cells().size(), "1"), false);
            between(
                            row,
                            shape,
                            numbers -> new SegmentShape(
                                    start, end, numbers, first.applyAsDouble(ones), before.applyAsDouble(ones)))
                    .forEach(point -> points.accept(point, row.place()));
            points.accept(end, row.place());
            reached = to;
        }
    }

    private List<Point> between(CsvTable.Row row, int shape, Function<double[], SegmentShape> curve) {
        String name = Words.keyword(row.cell(shape));
        if (name.matches("|linear|cone|conical|con|cylinder|cylindrical|straight")) {
            return List.of();
        }
        double[] numbers = IntStream.range(shape + 1, row.cells().size())
                .filter(column -> DecimalMark.isNumber(row.cell(column)))
                .mapToDouble(column -> columns.table().number(row, column))
                .toArray();
        columns.warn("curved segments were cut into lines, within " + Phrases.number(SegmentShape.DEVIATION)
                + " of their size. 'simplify' makes them smooth again, and quicker to solve.");
        return curve.apply(numbers)
                .points(name)
                .orElseThrow(
                        () -> row.place()
                                .error(
                                        "the numbers of this row give no segment of the shape "
                                                + Words.quote(row.cell(shape)),
                                        "Give sizes above zero, and linear, exponential, bessel with its power, circle with its radius, or spline with its knots"));
    }
}
