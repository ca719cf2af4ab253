package org.finback.input.internal.profile;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.table.ColumnUnits;
import org.finback.input.internal.table.CsvTable;
import org.finback.input.internal.table.Meaning;
import org.finback.input.internal.table.TableColumns;
import org.finback.input.internal.table.TableColumns.Column;
import org.finback.input.internal.text.LengthUnit;

/** Turns the cells of a table of lengths into metres, and a size of any kind into the one that is wanted. */
final class Lengths {
    private final TableColumns columns;
    private final PointTable.Second second;
    private final LengthUnit otherwise;

    /** A column with no unit has that of another, or of the file's own setting, or else the one given here. */
    Lengths(TableColumns columns, List<Column> used, PointTable.Second second, LengthUnit unit) {
        this.columns = columns;
        this.second = second;
        LengthUnit ofFile = columns.table().setting("unit").map(this::named).orElse(unit);
        otherwise = used.stream()
                .filter(column -> !column.unit().isEmpty())
                .findFirst()
                .map(column -> ColumnUnits.squared(column.unit()).orElseGet(() -> named(column.unit())))
                .orElse(ofFile);
    }

    /** The sizes that can serve, the best first. */
    static Meaning[] sizes(PointTable.Second second) {
        return switch (second) {
            case COORDINATE ->
                new Meaning[] {Meaning.Y, Meaning.RADIUS, Meaning.HALF_WIDTH, Meaning.DIAMETER, Meaning.AREA};
            case WIDTH ->
                new Meaning[] {Meaning.WIDTH, Meaning.DIAMETER, Meaning.HALF_WIDTH, Meaning.RADIUS, Meaning.Y};
            case RADIUS ->
                new Meaning[] {
                    Meaning.RADIUS, Meaning.DIAMETER, Meaning.AREA, Meaning.HALF_WIDTH, Meaning.WIDTH, Meaning.Y
                };
        };
    }

    LengthUnit unit() {
        return otherwise;
    }

    /** Takes a column for a length as it stands. */
    ToDoubleFunction<CsvTable.Row> plain(Column column, String name, boolean sure) {
        LengthUnit unit = column.unit().isEmpty() ? otherwise : named(column.unit());
        columns.take(column, name, unit.symbol(), sure);
        return row -> unit.toMetres(columns.table().number(row, column.index()));
    }

    /** Takes a column for a size. The suffix tells the two ends of a segment apart. */
    ToDoubleFunction<CsvTable.Row> size(Column column, String suffix) {
        boolean fits = Arrays.asList(sizes(second)).contains(column.meaning());
        Meaning meaning = fits ? column.meaning() : sizes(second)[0];
        boolean flagged = !columns.isTold()
                && columns.table().setting("diameter").orElse("").equals("true");
        boolean sure = !column.isNamed() || (fits && column.understood());
        if (meaning == Meaning.AREA) {
            return radiusOfArea(column, suffix, sure);
        }
        meaning = flagged ? Meaning.DIAMETER : meaning;
        boolean half = meaning == Meaning.RADIUS || meaning == Meaning.HALF_WIDTH;
        double factor =
                meaning == Meaning.Y ? 1 : second == PointTable.Second.WIDTH ? (half ? 2 : 1) : (half ? 1 : 0.5);
        ToDoubleFunction<CsvTable.Row> length = plain(column, meaning.word() + suffix, sure);
        return row -> length.applyAsDouble(row) * factor;
    }

    private ToDoubleFunction<CsvTable.Row> radiusOfArea(Column column, String suffix, boolean sure) {
        LengthUnit unit = column.unit().isEmpty()
                ? otherwise
                : ColumnUnits.squared(column.unit())
                        .orElseThrow(() -> columns.table()
                                .headerPlace()
                                .error(
                                        Words.quote(column.unit()) + " is no unit of area",
                                        "Write mm^2, cm^2, m^2 or in^2"));
        columns.take(column, "area" + suffix, unit.symbol() + "²", sure);
        return row -> {
            double area = columns.table().number(row, column.index());
            return Math.copySign(unit.toMetres(Math.sqrt(Math.abs(area) / Math.PI)), area);
        };
    }

    private LengthUnit named(String unit) {
        return LengthUnit.named(unit)
                .orElseThrow(() -> columns.table()
                        .headerPlace()
                        .error(
                                Words.quote(unit) + " is no unit of length",
                                "Give the lengths in one of: " + String.join(", ", LengthUnit.symbols())));
    }
}
