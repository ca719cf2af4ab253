package org.finback.input.internal.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.finback.core.Point;
import org.finback.core.internal.text.Phrases;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;
import org.finback.input.internal.table.TableSource;
import org.finback.input.internal.table.Vocabulary;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Place;

/** Points in metres, none twice in a row, each with the line that it came from. */
public final class PointTable {
    private final List<Point> points = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    /** What the caller wants as y. A column of another size is converted. */
    public enum Second {
        COORDINATE,
        WIDTH,
        RADIUS
    }

    /**
     * Reads a table. A profile comes in the order of rising x.
     *
     * @param stated the unit that the user gives the table, if any
     * @param ofDevice the unit of the device file
     */
    public static PointTable read(TableSource source, Optional<LengthUnit> stated, LengthUnit ofDevice, Second second) {
        var columns = new TableColumns(source, Vocabulary.LENGTHS);
        boolean openwind = Segments.hasShapes(columns)
                || columns.table().setting("diameter").isPresent();
        boolean unstated = stated.isEmpty()
                && columns.table().setting("unit").isEmpty()
                && columns.all().stream().allMatch(column -> column.unit().isEmpty());
        if (openwind && unstated && ofDevice != LengthUnit.M) {
            columns.warn("the table has openwind's form and states no unit, so it was read in m. Settle it with {file: "
                    + source.written() + ", units: m}.");
        }
        LengthUnit unit = stated.orElse(openwind && unstated ? LengthUnit.M : ofDevice);
        var table = new PointTable();
        Optional<Segments> segments = Segments.in(columns, second);
        if (segments.isPresent()) {
            segments.get().read(new Lengths(columns, segments.get().used(), second, unit), table::add);
        } else if (second == Second.RADIUS && SpaceProfile.isIn(columns)) {
            SpaceProfile.read(columns, unit, table::add);
        } else {
            table.readPoints(columns, unit, second);
        }
        if (second != Second.COORDINATE
                && table.points.get(0).x()
                        > table.points.get(table.points.size() - 1).x()) {
            Collections.reverse(table.points);
            Collections.reverse(table.places);
        }
        columns.close(table.extent(ofDevice, second));
        return table;
    }

    private void readPoints(TableColumns columns, LengthUnit unit, Second second) {
        Optional<Column> along = columns.find(Meaning.X, Meaning.Z, Meaning.LENGTH);
        Optional<Column> across = columns.find(Lengths.sizes(second));
        List<Column> all = columns.all().stream()
                .filter(column -> !columns.isTold() || column.meaning() != Meaning.NOTE)
                .toList();
        String size = Lengths.sizes(second)[0].word();
        if (across.isEmpty() && columns.find(Meaning.AREA).isPresent()) {
            throw columns.table()
                    .headerPlace()
                    .error(
                            "it is unclear what width an area stands for",
                            "Give widths, or use a 'horn' in an axisymmetric device, which takes areas");
        }
        if ((along.isEmpty() || across.isEmpty()) && all.size() != 2) {
            throw columns.unclear(List.of("x", size));
        }
        Column x = along.orElseGet(() -> all.get(across.equals(Optional.of(all.get(0))) ? 1 : 0));
        Column y = across.orElseGet(() -> all.get(x.equals(all.get(0)) ? 1 : 0));
        var lengths = new Lengths(columns, List.of(x, y), second, unit);
        List<CsvTable.Row> rows = columns.table().rows();
        // Lengths that never reach zero may be those of segments.
        boolean placed = x.meaning() != Meaning.LENGTH
                || rows.stream().anyMatch(row -> columns.table().number(row, x.index()) <= 0);
        ToDoubleFunction<CsvTable.Row> first =
                lengths.plain(x, "x", !x.isNamed() || (along.isPresent() && x.understood() && placed));
        ToDoubleFunction<CsvTable.Row> other = lengths.size(y, "");
        rows.forEach(row -> add(new Point(first.applyAsDouble(row), other.applyAsDouble(row)), row.place()));
    }

    /** Appends a point, unless it repeats the last. */
    public void add(Point point, Place place) {
        if (points.isEmpty() || points.get(points.size() - 1).distance(point) > 0) {
            if (points.size() == Limits.VALUES) {
                throw place.error(
                        "the table gives more than the limit of " + Limits.VALUES + " points", "Use fewer segments");
            }
            points.add(point);
            places.add(place);
        }
    }

    public List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    public Place place(int point) {
        return places.get(point);
    }

    private String extent(LengthUnit unit, Second second) {
        Function<ToDoubleFunction<Point>, String> range = coordinate -> {
            DoubleSummaryStatistics values = points.stream()
                    .mapToDouble(coordinate)
                    .map(unit::fromMetres)
                    .summaryStatistics();
            return " from " + Phrases.number(values.getMin()) + " to " + Phrases.number(values.getMax()) + " "
                    + unit.symbol();
        };
        return points.size() + " points, with x" + range.apply(Point::x) + " and " + Lengths.sizes(second)[0].word()
                + range.apply(Point::y);
    }
}
