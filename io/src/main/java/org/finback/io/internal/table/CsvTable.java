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
    /** A spreadsheet's #DIV/0!, #N/A or #### in the first column is a bad cell and no comment. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#(?![#A-Z/0!?]++[,;\\t])|[*%!]|//|sep=.$)\\s*+");

    private static final Pattern OPENS_QUOTE = Pattern.compile("(?:^|[,;\\t])\"");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]|(?<=\\d) ++(?=[-+.\\d])");
    private static final int LONGEST_LINE = 10_000;

    private final Place headerPlace;
    private final List<Heading> headings;
    private final List<Row> rows;
    private final DecimalMark mark;

    record Row(Place place, List<String> cells, boolean comment) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        private long numbers() {
            return comment ? 0 : cells.stream().filter(DecimalMark::isNumber).count();
        }

        private long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        private boolean isHeader() {
            return numbers() == 0 && filled() > 1 && !isUnits();
        }

        private boolean isUnits() {
            return cells.stream().allMatch(Heading::isUnit) && !isKnown();
        }

        private boolean isKnown() {
            return cells.stream().anyMatch(cell -> Heading.of(cell).isKnown() && !Heading.isUnit(cell));
        }
    }

    private record Line(Place place, String text, boolean comment) {}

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
        List<Row> all = lines.stream()
                .map(line -> new Row(line.place, cells(line.text, format), line.comment))
                .filter(row -> row.filled() > 0)
                .toList();
        int header = headerIndex(all);
        boolean units = header >= 0 && all.get(header + 1).isUnits();
        // Every row below a header is data, so that a slip in the first one is reported and not skipped as a title.
        List<Row> body = all.stream()
                .skip(header + (units ? 2L : 1L))
                .filter(row -> !row.comment)
                .dropWhile(
                        row -> header < 0 && (delimiter == ' ' ? 2 * row.numbers() < row.filled() : row.numbers() == 0))
                .toList();
        if (body.stream().noneMatch(row -> row.numbers() > 1)) {
            throw new Place(file, 1)
                    .error(
                            "the table has no rows of two or more numbers",
                            "Separate columns by commas, semicolons or tabs, and put units in the header only");
        }
        List<Integer> columns = IntStream.range(0, Limits.TABLE_COLUMNS)
                .filter(column ->
                        body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        rows = body.stream()
                .map(row -> new Row(row.place, columns.stream().map(row::cell).toList(), false))
                .toList();
        mark = DecimalMark.of(rows, delimiter == ';');
        int width = columns.get(columns.size() - 1) + 1;
        boolean fits = header >= 0 && fits(all.get(header), width, delimiter == ' ');
        headerPlace = fits ? all.get(header).place : rows.get(0).place;
        headings = columns.stream()
                .map(column -> !fits
                        ? ""
                        : all.get(header).cell(column)
                                + (units ? " (" + all.get(header + 1).cell(column) + ")" : ""))
                .map(Heading::of)
                .toList();
    }

    /** The last row of words before the numbers begin, and by preference one with words that we know; or −1. */
    private static int headerIndex(List<Row> all) {
        int header = -1;
        boolean known = false;
        for (int index = 0; index + 1 < all.size(); index++) {
            Row row = all.get(index);
            if (row.numbers() > 1 && (known || all.get(index + 1).numbers() > 0)) {
                break;
            }
            boolean afterNumbers = index > 0 && all.get(index - 1).numbers() > 1;
            if (row.isHeader()
                    && (row.isKnown()
                            ? !(known && row.comment && !all.get(header).comment)
                            : !known && !afterNumbers && !row.comment)) {
                header = index;
                known = row.isKnown();
            }
        }
        return header;
    }

    /** Where spaces separate the columns, a line of more or fewer words is a title. */
    private static boolean fits(Row header, int width, boolean spaced) {
        if (!spaced && header.isKnown() && header.cells.size() < width) {
            throw header.place.error(
                    "the header has " + header.cells.size() + " columns but a row below has " + width,
                    "Name every column; with decimal commas, separate the columns by semicolons");
        }
        return !spaced || header.cells.size() == width;
    }

    private static List<Line> lines(String text, String file) {
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        Iterator<String> all = text.lines().iterator();
        for (int number = 1; all.hasNext(); number++) {
            String line = all.next();
            if (line.isBlank()) {
                continue;
            }
            var place = new Place(file, number);
            while (endsWithinQuotes(line)) {
                if (!all.hasNext() || line.length() > LONGEST_LINE) {
                    throw place.error("a quotation mark is not closed", "Close it or remove it");
                }
                line += " " + all.next();
                number++;
            }
            long columns = 1 + SEPARATOR.matcher(line.strip()).results().count();
            cells += columns;
            if (lines.size() > Limits.TABLE_ROWS
                    || line.length() > LONGEST_LINE
                    || columns > Limits.TABLE_COLUMNS
                    || cells > Limits.VALUES) {
                throw place.error(
                        "the table is beyond the limit of " + Limits.TABLE_ROWS + " rows, " + Limits.TABLE_COLUMNS
                                + " columns or " + Limits.VALUES + " cells",
                        "Keep only the rows and columns that the device needs");
            }
            Matcher comment = COMMENT.matcher(line);
            boolean isComment = comment.lookingAt();
            lines.add(new Line(place, line.substring(isComment ? comment.end() : 0), isComment));
        }
        return lines;
    }

    private static boolean endsWithinQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1
                && OPENS_QUOTE.matcher(line).find();
    }

    /** The first sign that most rows of numbers hold. A comma comes late, since it may be a decimal mark. */
    private static char delimiter(List<Line> lines) {
        List<String> numeric = lines.stream()
                .filter(line -> !line.comment)
                .map(line -> line.text.strip())
                .filter(line -> line.chars().anyMatch(Character::isDigit))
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
