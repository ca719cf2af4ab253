package org.finback.io.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.finback.core.Point;
import org.finback.io.internal.table.Heading.Meaning;
import org.finback.io.internal.text.LengthUnit;
import org.finback.io.internal.text.Words;

/** Points or a profile from two columns of lengths. */
public final class PointTable {
    private PointTable() {}

    /** What the caller wants as y. A column headed with the other of the two sizes is halved or doubled. */
    public enum Second {
        COORDINATE,
        WIDTH,
        RADIUS
    }

    /** Returns metres, with no point twice in a row. A profile comes in the order of rising x. */
    public static List<Point> read(String text, String file, LengthUnit unit, Second second) {
        var table = new CsvTable(text, file);
        int x = table.column(Meaning.X, Meaning.Z);
        int y =
                switch (second) {
                    case COORDINATE -> table.column(Meaning.Y, Meaning.RADIUS, Meaning.DIAMETER);
                    case WIDTH -> table.column(Meaning.WIDTH, Meaning.DIAMETER, Meaning.RADIUS, Meaning.Y);
                    case RADIUS -> table.column(Meaning.RADIUS, Meaning.DIAMETER, Meaning.WIDTH, Meaning.Y);
                };
        if ((x < 0 || y < 0) && (table.headings().size() != 2 || table.column(Meaning.AREA) >= 0)) {
            throw table.headerPlace()
                    .error(
                            "it is unclear which two of the table's "
                                    + table.headings().size() + " columns are the lengths",
                            "Head them x and y, width, radius or diameter; with decimal commas, separate by semicolons");
        }
        x = x >= 0 ? x : y == 0 ? 1 : 0;
        y = y >= 0 ? y : 1 - x;
        LengthUnit unitOfX = unit(table, x, unit(table, y, unit));
        LengthUnit unitOfY = unit(table, y, unitOfX);
        double factor = factor(table.headings().get(y).meaning(), second);
        List<Point> points = new ArrayList<>();
        for (CsvTable.Row row : table.rows()) {
            var point =
                    new Point(unitOfX.toMetres(table.number(row, x)), unitOfY.toMetres(table.number(row, y)) * factor);
            if (points.isEmpty() || points.get(points.size() - 1).distance(point) > 0) {
                points.add(point);
                if (second != Second.COORDINATE) {
                    checkProfile(points, row);
                }
            }
        }
        if (second != Second.COORDINATE
                && points.get(0).x() > points.get(points.size() - 1).x()) {
            Collections.reverse(points);
        }
        return points;
    }

    private static void checkProfile(List<Point> points, CsvTable.Row row) {
        int last = points.size() - 1;
        if (points.get(last).y() < 0) {
            throw row.place().error("the profile's size is negative", "Give sizes above zero");
        }
        if (last > 1) {
            double before = points.get(last - 1).x();
            if ((points.get(last).x() - before) * (before - points.get(0).x()) < 0) {
                throw row.place().error("the profile turns back along x", "Sort the rows by x");
            }
        }
    }

    private static double factor(Meaning column, Second second) {
        if (second == Second.WIDTH) {
            return column == Meaning.RADIUS ? 2 : 1;
        }
        return column == Meaning.DIAMETER || (column == Meaning.WIDTH && second == Second.RADIUS) ? 0.5 : 1;
    }

    private static LengthUnit unit(CsvTable table, int column, LengthUnit otherwise) {
        String unit = table.headings().get(column).unit();
        if (unit.isEmpty()) {
            return otherwise;
        }
        return LengthUnit.named(unit)
                .orElseThrow(() -> table.headerPlace()
                        .error(
                                Words.quote(unit) + " is no unit of length",
                                Words.suggest(unit, LengthUnit.symbols(), "")));
    }
}
