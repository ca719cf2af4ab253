package org.finback.input.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;

/** Rows of cells under an optional header. Titles, comments, empty rows and empty columns are left out. */
public final class CsvTable {
    /** A header need not be separated as its rows are, least of all in a comment. */
    private static final List<Pattern> HEADER_SEPARATORS = Stream.of(
                    "\\s*+[\\t;,]\\s*+", "\\s{2,}+", "\\s++(?![(\\[]|[^(\\[]*[)\\]])")
            .map(Pattern::compile)
            .toList();

    private final TableLines lines;
    private final Place headerPlace;
    private final List<Heading> headings;
    private final List<Heading> unfilled;
    private final List<Integer> positions;
    private final List<Row> rows;
    private final List<TableLines.Line> titles;
    private final DecimalMark mark;

    public record Row(Place place, List<String> cells, boolean comment) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        private long numbers() {
            return comment ? 0 : cells.stream().filter(DecimalMark::isNumber).count();
        }

        private boolean isHeader() {
            return numbers() == 0 && filled() > 1 && !isUnits();
        }

        private boolean isUnits() {
            return cells.stream().allMatch(Heading::isUnit);
        }

        private long known() {
            return cells.stream()
                    .filter(cell -> !Heading.isUnit(cell) && Heading.of(cell).isKnown())
                    .count();
        }
    }

    public CsvTable(String text, String file) {
        lines = new TableLines(text, file);
        char delimiter = lines.delimiter();
        List<Row> all = split(lines.all(), delimiter);
        int header = headerIndex(all);
        boolean units = all.size() > header + 1 && all.get(header + 1).isUnits();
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
        int widest = body.stream().mapToInt(row -> row.cells.size()).max().orElseThrow();
        positions = IntStream.range(0, widest)
                .filter(column ->
                        body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .boxed()
                .toList();
        rows = body.stream()
                .map(row -> new Row(row.place, positions.stream().map(row::cell).toList(), false))
                .toList();
        mark = DecimalMark.of(rows, delimiter == ';');
        boolean fits = header >= 0 && fits(all.get(header), positions.get(positions.size() - 1) + 1, delimiter == ' ');
        headerPlace = fits ? all.get(header).place : rows.get(0).place;
        var none = new Row(headerPlace, List.of(), false);
        headings = headings(fits ? all.get(header) : none, units ? all.get(header + 1) : none);
        List<String> names = fits && delimiter != ' ' && all.get(header).cells.size() > positions.size()
                ? all.get(header).cells
                : List.of();
        unfilled = IntStream.range(0, names.size())
                .filter(column -> !positions.contains(column))
                .mapToObj(names::get)
                .map(Heading::of)
                .toList();
        titles = lines.all().stream()
                .takeWhile(line -> line.place().line() < rows.get(0).place.line())
                .filter(line -> !(fits && line.place().equals(headerPlace))
                        && !(units && line.place().equals(all.get(header + 1).place)))
                .toList();
    }

    private List<Heading> headings(Row names, Row units) {
        // Beside radius_out, radius_in is not in inches.
        boolean ends = names.cells.stream().anyMatch(cell -> Heading.of(cell).has("out"));
        return IntStream.range(0, positions.size())
                .mapToObj(column -> {
                    // Where a header has no gaps for the empty columns, its words go to the others in turn.
                    String name = names.cell(names.cells.size() == positions.size() ? column : positions.get(column));
                    String unit = units.cell(units.cells.size() == positions.size() ? column : positions.get(column));
                    Heading bare = Heading.of(ends ? name.replaceAll("(?i)[ _]in$", " start") : name);
                    Heading whole = unit.isEmpty() ? bare : Heading.of(bare.text() + " (" + unit + ")");
                    Heading heading = whole.unit().equals(bare.unit()) ? bare : whole;
                    return new Heading((name + " " + unit).strip(), heading.words(), heading.unit());
                })
                .toList();
    }

    private static List<Row> split(List<TableLines.Line> lines, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        List<Row> all = new ArrayList<>(lines.stream()
                .map(line -> new Row(line.place(), cells(line.text(), format), line.comment()))
                .toList());
        int first = (int) all.stream().takeWhile(row -> row.numbers() < 2).count();
        long width = first < all.size() ? all.get(first).filled() : 0;
        for (int index = 0; index < first; index++) {
            Row row = all.get(index);
            String text = Words.plainSigns(lines.get(index).text());
            if (row.filled() != width && (delimiter == ' ' || row.filled() == 1)) {
                all.set(
                        index,
                        HEADER_SEPARATORS.stream()
                                .map(separator -> new Row(
                                        row.place, separator.splitAsStream(text).toList(), row.comment))
                                .filter(other -> other.filled() == width && (other.known() > 0 || other.isUnits()))
                                .findFirst()
                                .orElse(row));
            }
        }
        all.removeIf(row -> row.filled() == 0);
        return all;
    }

    /** The last row of words before the numbers begin, and by preference one with words that we know; or −1. */
    private static int headerIndex(List<Row> all) {
        int header = -1;
        boolean known = false;
        for (int index = 0; index + 1 < all.size(); index++) {
            Row row = all.get(index);
            Row next = all.get(index + 1);
            if (row.numbers() > 1 && (known || next.numbers() > 0)) {
                break;
            }
            boolean afterNumbers = index > 0 && all.get(index - 1).numbers() > 1;
            boolean lastComment = row.comment && next.numbers() > 1 && next.filled() == row.filled();
            if (row.isHeader()
                    && (row.known() > 0
                            ? !(known
                                    && row.comment
                                    && (!all.get(header).comment
                                            || row.known() < all.get(header).known()))
                            : !known && !afterNumbers && (!row.comment || (lastComment && header < 0)))) {
                header = index;
                known = row.known() > 0;
            }
        }
        return header;
    }

    /** In a comment, or where spaces separate the columns, a line of more or fewer words is a title, unless all of them are known. */
    private boolean fits(Row header, int width, boolean spaced) {
        if (header.cells.size() == width || header.cells.size() == positions.size()) {
            return true;
        }
        if (!spaced && header.known() > 0 && header.cells.size() < width) {
            throw header.place.error(
                    "the header has " + header.cells.size() + " columns but a row below has " + width,
                    "Name every column; with decimal commas, separate the columns by semicolons");
        }
        return !spaced || (header.known() == header.filled() && (header.cells.size() < width || width > 3));
    }

    private static List<String> cells(String line, CSVFormat format) {
        boolean spaced = format.getDelimiterString().equals(" ");
        String text = spaced ? line.strip().replaceAll("\\s+", " ").replaceAll("(?<![)\\]]) (?=[(\\[])", "") : line;
        if (text.indexOf('"') < 0) {
            return Arrays.stream(text.split("\\" + format.getDelimiterString(), -1))
                    .map(Words::plainSigns)
                    .toList();
        }
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream()
                    .flatMap(record -> record.stream().map(Words::plainSigns))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Place headerPlace() {
        return headerPlace;
    }

    /** One for each column; its text is empty if the table has no header. */
    public List<Heading> headings() {
        return headings;
    }

    /** The headings with nothing below them. */
    List<Heading> unfilled() {
        return unfilled;
    }

    /** Where a column stands in the file, with the empty ones counted. */
    int position(int column) {
        return positions.get(column);
    }

    /** The lines above the rows, but for the header. */
    List<TableLines.Line> titles() {
        return titles;
    }

    public Optional<String> setting(String key) {
        return lines.setting(key);
    }

    public List<Row> rows() {
        return rows;
    }

    public double number(Row row, int column) {
        Complex value = complex(row, column);
        if (value.getImaginary() != 0) {
            throw row.place.error(Words.quote(row.cell(column)) + " is complex", "Give a real number in this column");
        }
        return value.getReal();
    }

    public Complex complex(Row row, int column) {
        return ComplexCell.of(row.cell(column))
                .map(parts ->
                        new Complex(mark.parse(parts.real(), row.place), mark.parse(parts.imaginary(), row.place)))
                .orElseGet(() -> new Complex(mark.parse(row.cell(column), row.place)));
    }
}
