package org.finback.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.finback.io.internal.text.Limits;
import org.finback.io.internal.text.Place;
import org.finback.io.internal.text.Words;

/** Rows of cells under an optional header. Titles, comments, empty rows and empty columns are left out. */
final class CsvTable {
    private static final Pattern STARTS_WITH_NUMBER =
            Pattern.compile("[\\s,;|\"']*+[-+−–]?[.,]?\\d[\\d.,eE+−-]*+[\"']?(?:[\\s;|,].*)?");
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:[#*%!]|//|sep=.$)\\s*+");
    private static final int LONGEST_LINE = 10_000;

    private final Place headerPlace;
    private final List<Heading> headings;
    private final List<Row> rows;
    private final DecimalMark mark;

    record Row(Place place, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Line(Place place, String text) {}

    CsvTable(String text, String file) {
        List<Line> lines = lines(text, file);
        char delimiter = delimiter(lines);
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Row> above = new ArrayList<>();
        List<Row> body = new ArrayList<>();
        for (Line line : lines) {
            Matcher comment = COMMENT.matcher(line.text);
            boolean isComment = comment.lookingAt();
            var row = new Row(line.place, cells(line.text.substring(isComment ? comment.end() : 0), format));
            long numbers = row.cells.stream().filter(DecimalMark::isNumber).count();
            long filled = row.cells.stream().filter(cell -> !cell.isEmpty()).count();
            // A row that is half numbers is data, so that a slip in the first row is reported and not skipped.
            boolean isData = !body.isEmpty()
                    || (filled >= 2
                            && numbers >= (delimiter == ' ' ? filled : 1)
                            && (numbers >= 2
                                    || STARTS_WITH_NUMBER.matcher(line.text).matches()));
            if (filled > 0 && isData && !isComment) {
                body.add(row);
            } else if (filled > 1 && body.isEmpty()) {
                above.add(row);
            }
        }
        if (body.isEmpty()) {
            throw new Place(file, 1)
                    .error(
                            "the table has no rows of two or more numbers",
                            "Separate columns by commas, semicolons or tabs");
        }
        List<Integer> columns = IntStream.range(0, Limits.TABLE_COLUMNS)
                .filter(column ->
                        body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        rows = body.stream()
                .map(row -> new Row(row.place, columns.stream().map(row::cell).toList()))
                .toList();
        mark = DecimalMark.of(rows, delimiter == ';');
        Row header = header(above, columns, delimiter == ' ');
        headerPlace = header.cells.isEmpty() ? rows.get(0).place : header.place;
        headings = columns.stream().map(header::cell).map(Heading::of).toList();
    }

    /** The last row above the numbers, joined to the one before it if it holds only units. */
    private static Row header(List<Row> above, List<Integer> columns, boolean spaced) {
        var none = new Row(new Place("", 0), List.of());
        if (above.isEmpty()) {
            return none;
        }
        Row last = above.get(above.size() - 1);
        if (above.size() > 1 && last.cells.stream().allMatch(Heading::isUnit)) {
            Row names = above.get(above.size() - 2);
            return new Row(
                    names.place,
                    IntStream.range(0, last.cells.size())
                            .mapToObj(column -> names.cell(column) + " (" + last.cell(column) + ")")
                            .toList());
        }
        boolean named = last.cells.stream().anyMatch(cell -> Heading.of(cell).isKnown());
        if (spaced && last.cells.size() != columns.size()) {
            return none;
        }
        int lastColumn = columns.get(columns.size() - 1);
        if (named && last.cells.size() <= lastColumn) {
            throw last.place.error(
                    "the header has " + last.cells.size() + " columns but a row below has " + (lastColumn + 1),
                    "Name every column; with decimal commas, separate the columns by semicolons");
        }
        return last;
    }

    private static List<Line> lines(String text, String file) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> all = text.lines().iterator();
        for (int number = 1; all.hasNext(); number++) {
            String line = all.next();
            if (line.isBlank()) {
                continue;
            }
            var place = new Place(file, number);
            long separators = line.chars().filter(c -> ",;\t|".indexOf(c) >= 0).count();
            if (lines.size() > Limits.TABLE_ROWS
                    || line.length() > LONGEST_LINE
                    || separators >= Limits.TABLE_COLUMNS) {
                throw place.error(
                        "the table is beyond the limit of " + Limits.TABLE_ROWS + " rows or " + Limits.TABLE_COLUMNS
                                + " columns",
                        "Keep only the rows and columns that the device needs");
            }
            lines.add(new Line(place, line));
        }
        return lines;
    }

    /** The first sign that most rows of numbers hold. A comma comes late, since it may be a decimal mark. */
    private static char delimiter(List<Line> lines) {
        List<String> numeric = lines.stream()
                .map(Line::text)
                .filter(line -> STARTS_WITH_NUMBER.matcher(line).matches())
                .map(String::strip)
                .toList();
        for (char candidate : ";\t|,".toCharArray()) {
            if (2
                            * numeric.stream()
                                    .filter(line -> line.indexOf(candidate) >= 0)
                                    .count()
                    > numeric.size()) {
                boolean spaced = candidate == ',' && numeric.stream().allMatch(line -> line.matches(".*\\d +-?\\d.*"));
                return spaced ? ' ' : candidate;
            }
        }
        return ' ';
    }

    private static List<String> cells(String line, CSVFormat format) {
        boolean spaced = format.getDelimiterString().equals(" ");
        String text = spaced ? line.strip().replaceAll("\\s+", " ").replaceAll(" (?=[(\\[])", "") : line;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .flatMap(record -> record.stream().map(Words::plainSigns))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Place headerPlace() {
        return headerPlace;
    }

    /** One for each column; its text is empty if the table has no header. */
    List<Heading> headings() {
        return headings;
    }

    boolean hasHeader() {
        return headings.stream().anyMatch(heading -> !heading.text().isEmpty());
    }

    /** The first column with one of these meanings, or −1. */
    int column(Heading.Meaning... meanings) {
        for (Heading.Meaning meaning : meanings) {
            List<Integer> found = IntStream.range(0, headings.size())
                    .filter(column -> headings.get(column).meaning() == meaning)
                    .boxed()
                    .toList();
            if (found.size() > 1) {
                throw headerPlace.error(
                        "the columns " + Words.quote(headings.get(found.get(0)).text()) + " and "
                                + Words.quote(headings.get(found.get(1)).text()) + " hold the same quantity",
                        "Remove or rename one of them");
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        return -1;
    }

    List<Row> rows() {
        return rows;
    }

    double number(Row row, int column) {
        return mark.parse(row.cell(column), row.place);
    }
}
