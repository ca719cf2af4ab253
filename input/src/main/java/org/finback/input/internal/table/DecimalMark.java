package org.finback.input.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;

/** How one table writes its decimals. A number such as 1,250 is read only if the table shows which way is meant. */
public record DecimalMark(char decimal, char grouping, boolean showsGroups) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?[.,]?\\d[\\d.,' ]*+(?:[eE][+-]?\\d++)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[_' ]\\d{3})++(?:\\.\\d*+)?");

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() || ComplexCell.of(cell).isPresent();
    }

    static DecimalMark of(List<CsvTable.Row> rows, boolean semicolons) {
        List<String> numbers = rows.stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> ComplexCell.of(cell)
                        .map(parts -> Stream.of(parts.real(), parts.imaginary()))
                        .orElseGet(() -> Stream.of(cell)))
                .filter(DecimalMark::isNumber)
                .toList();
        boolean groups = numbers.stream().anyMatch(cell -> cell.contains(".") && cell.contains(","));
        boolean comma = semicolons && numbers.stream().anyMatch(cell -> cell.contains(","));
        for (String cell : numbers) {
            int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
            if (last >= 0
                    && cell.indexOf(cell.charAt(last)) == last
                    && !EITHER_WAY.matcher(cell).matches()) {
                comma = cell.charAt(last) == ',';
                break;
            }
        }
        return comma ? new DecimalMark(',', '.', groups) : new DecimalMark('.', ',', groups);
    }

    double parse(String cell, Place place) {
        if (cell.isEmpty()) {
            throw place.error("a number is missing from this row", "Fill in the cell or remove the row");
        }
        if (!showsGroups
                && cell.indexOf(grouping) >= 0
                && EITHER_WAY.matcher(cell).matches()) {
            throw place.error(
                    "the " + (grouping == ',' ? "comma" : "point") + " in " + Words.quote(cell)
                            + " could mark decimals or thousands",
                    "Save the table with one decimal mark and no separator between thousands");
        }
        String plain = cell.replace(grouping, '_').replace(decimal, '.');
        if (GROUPED.matcher(plain).matches()) {
            plain = plain.replaceAll("[_' ]", "");
        }
        if (!Words.NUMBER.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
            throw place.error(
                    Words.quote(cell) + " is not a finite number with the table's decimal mark, '" + decimal + "'",
                    "Put only numbers below the header, and units in it");
        }
        return Double.parseDouble(plain);
    }
}
