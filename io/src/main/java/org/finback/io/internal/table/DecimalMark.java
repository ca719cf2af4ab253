package org.finback.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.text.Words;

/** How one table writes its decimals. A number such as 1,250 is read only if the table shows which way is meant. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.'),
    /** There are commas, and each could also stand between thousands. */
    UNCLEAR('.', ',');

    private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,' ]*+(?:[eE][+-]?\\d++)?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[_' ]\\d{3})++(?:\\.\\d*+)?");

    private final char decimal;
    private final char grouping;

    DecimalMark(char decimal, char grouping) {
        this.decimal = decimal;
        this.grouping = grouping;
    }

    static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    static DecimalMark of(List<CsvTable.Row> rows, boolean semicolons) {
        boolean commas = false;
        for (CsvTable.Row row : rows) {
            for (String cell : row.cells()) {
                int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                if (last < 0 || !isNumber(cell)) {
                    continue;
                }
                char sign = cell.charAt(last);
                commas |= sign == ',';
                if (cell.indexOf(sign) == last && !EITHER_WAY.matcher(cell).matches()) {
                    return sign == ',' ? COMMA : POINT;
                }
            }
        }
        if (!commas) {
            return POINT;
        }
        return semicolons ? COMMA : UNCLEAR;
    }

    double parse(String cell, Place place) {
        if (cell.isEmpty()) {
            throw place.error("a number is missing from this row", "Fill in the cell or remove the row");
        }
        if (cell.indexOf(grouping) >= 0 && EITHER_WAY.matcher(cell).matches()) {
            throw place.error(
                    "the " + (grouping == ',' ? "comma" : "point") + " in " + Words.quote(cell)
                            + " could mark decimals or thousands",
                    "Save the table with one decimal mark and no separator between thousands");
        }
        String plain = cell.replace(grouping, '_').replace(decimal, '.');
        if (GROUPED.matcher(plain).matches()) {
            plain = plain.replaceAll("[_' ]", "");
        }
        if (!PLAIN.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
            throw place.error(
                    Words.quote(cell) + " is not a finite number with the table's decimal mark, '" + decimal + "'",
                    "Put only numbers below the header, and units in it");
        }
        return Double.parseDouble(plain);
    }
}
