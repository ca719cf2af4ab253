package org.finback.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;

/** What each column of a table means. It notes what is taken for what, so that nothing is guessed or passed over in silence. */
public final class TableColumns {
    private final TableSource source;
    private final CsvTable table;
    private final Vocabulary vocabulary;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Integer, Use> uses = new TreeMap<>();

    public record Column(int index, Heading heading, Meaning meaning, boolean understood) {
        public boolean isNamed() {
            return !heading.words().isEmpty() || meaning != Meaning.UNKNOWN;
        }

        public String unit() {
            return heading.unit();
        }
    }

    private record Use(String name, String unit, boolean sure) {}

    public TableColumns(TableSource source, Vocabulary vocabulary) {
        this.source = source;
        this.vocabulary = vocabulary;
        table = new CsvTable(source.text(), source.file());
        int count = table.headings().size();
        if (source.columns().size() > table.position(count - 1) + 1) {
            throw new InputException(
                    "'columns' names " + source.columns().size() + " columns, and the table has " + count,
                    "Name each column once; with decimal commas, separate the columns by semicolons");
        }
        for (int index = 0; index < count; index++) {
            Heading heading = isTold() ? told(index, count) : table.headings().get(index);
            // The first of several columns numbers the rows; elsewhere ID is an inner diameter.
            boolean numbering = index == 0
                    && count > 2
                    && heading.words().equals(List.of("id"))
                    && heading.unit().isEmpty()
                    && !isTold();
            columns.add(new Column(
                    index,
                    heading,
                    numbering ? Meaning.NOTE : vocabulary.meaning(heading),
                    vocabulary.understands(heading)));
        }
    }

    /** The header's unit holds unless the user names another. */
    private Heading told(int index, int count) {
        List<String> names = source.columns();
        int at = names.size() > count ? table.position(index) : index;
        Heading heading = Heading.of(at < names.size() ? names.get(at).replaceAll("_in$", "_start") : "ignore");
        if (!vocabulary.understands(heading)) {
            throw new InputException(
                    Words.quote(heading.text()) + " under 'columns' is no quantity of this table",
                    vocabulary.equals(Vocabulary.LENGTHS)
                            ? "Use x, y, radius, diameter, width, area, segment_length or ignore"
                            : "Use frequency, re, im, magnitude, phase, value or ignore");
        }
        String unit = table.headings().get(index).unit();
        boolean kept = (ColumnUnits.isUnit(unit) && !ColumnUnits.isOhms(unit)) || unit.equals(ColumnUnits.NORMALIZED);
        return heading.unit().isEmpty() && kept ? heading.withUnit(unit) : heading;
    }

    public CsvTable table() {
        return table;
    }

    /** Whether the user has said what the columns hold. */
    public boolean isTold() {
        return !source.columns().isEmpty();
    }

    public boolean hasNames() {
        return columns.stream().anyMatch(Column::isNamed);
    }

    public List<Column> all() {
        return columns;
    }

    /** The columns of a meaning. One that is named in full hides those that are named by a letter or in doubtful words. */
    public List<Column> with(Meaning meaning) {
        List<Column> found =
                columns.stream().filter(column -> column.meaning == meaning).toList();
        ToIntFunction<Column> doubt = column -> (column.understood ? 0 : 10) + vocabulary.rank(column.heading);
        int least = found.stream().mapToInt(doubt).min().orElse(0);
        return found.stream()
                .filter(column -> doubt.applyAsInt(column) == least)
                .toList();
    }

    /** The column with the first of these meanings that there is. */
    public Optional<Column> find(Meaning... meanings) {
        List<Column> found = Arrays.stream(meanings)
                .map(this::with)
                .filter(some -> !some.isEmpty())
                .min(Comparator.comparing(some -> !some.get(0).understood))
                .orElse(List.of());
        if (found.size() > 1) {
            throw error(
                    "the columns " + Words.quote(found.get(0).heading.text()) + " and "
                            + Words.quote(found.get(1).heading.text()) + " hold the same quantity",
                    columns.stream()
                            .map(column -> column.equals(found.get(0))
                                            || (column.understood
                                                    && !found.contains(column)
                                                    && column.meaning != Meaning.UNFIT
                                                    && column.meaning != Meaning.NOTE)
                                    ? column.meaning.word()
                                    : "ignore")
                            .toList());
        }
        return found.stream().findFirst();
    }

    /** Notes that a column is used. Unless it is sure, a warning will say so. */
    public void take(Column column, String name, String unit, boolean sure) {
        uses.put(column.index, new Use(name, unit, sure));
    }

    /** An error whose remedy is the key "columns", for which these names are an example. */
    public InputException error(String problem, List<String> example) {
        return table.headerPlace().error(problem, "Say what each column holds, as in " + source.withColumns(example));
    }

    public InputException unclear(List<String> first) {
        String found = hasNames()
                ? columns.stream()
                        .map(column -> Words.quote(column.heading.text()))
                        .limit(8)
                        .collect(Collectors.joining(", ", ", headed ", ","))
                : "";
        InputException error = error(
                "it is unclear what the table's " + columns.size() + " columns" + found + " hold",
                IntStream.range(0, columns.size())
                        .mapToObj(index -> index < first.size() ? first.get(index) : "ignore")
                        .toList());
        return table.headerPlace()
                .error(error.problem(), error.remedy() + "; with decimal commas, separate the columns by semicolons");
    }

    public void warn(String doubt) {
        source.notes().warn(table.headerPlace() + ": " + doubt);
    }

    /** Warns of every guess, and gives the account of the table. */
    public void close(String extent) {
        List<String> doubts = new ArrayList<>();
        List<String> account = new ArrayList<>();
        for (Column column : columns) {
            Use use = uses.get(column.index);
            String text = table.headings().get(column.index).text();
            String name = text.isEmpty() ? "column " + (table.position(column.index) + 1) : Words.quote(text);
            account.add(name
                    + (use == null ? " left out" : " as " + use.name + (use.unit.isEmpty() ? "" : " in " + use.unit)));
            if (use == null ? isMissed(column) : !use.sure) {
                doubts.add(name + (use == null ? " was left out" : " was taken for " + use.name));
            }
        }
        String remedy = "Say what each column holds, as in "
                + source.withColumns(columns.stream()
                        .map(column -> Optional.ofNullable(uses.get(column.index))
                                .map(Use::name)
                                .orElse("ignore"))
                        .toList())
                + ".";
        if (!doubts.isEmpty()) {
            warn("not every heading is understood: " + String.join(", ", doubts) + ". " + remedy);
        } else if (!isTold()) {
            table.titles().stream()
                    .filter(title -> Titles.contradicts(title.text(), used(), hasNames(), statesUnits()))
                    .findFirst()
                    .ifPresent(title -> source.notes()
                            .warn(title.place() + ": " + Words.quote(title.text())
                                    + " is not understood as a header, so the table was read with "
                                    + String.join(", ", account) + ". " + remedy));
        }
        table.unfilled().stream()
                .filter(heading ->
                        Set.of(Meaning.REAL, Meaning.IMAGINARY, Meaning.PHASE).contains(vocabulary.meaning(heading)))
                .forEach(heading -> warn("the column " + Words.quote(heading.text())
                        + " is empty, and counts as zero. Fill it in or remove it."));
        table.titles().stream()
                .filter(title -> vocabulary.equals(Vocabulary.SPECTRA) && Titles.hasOtherTimeFactor(title.text()))
                .findFirst()
                .ifPresent(
                        title -> source.notes()
                                .warn(
                                        title.place()
                                                + ": the table names the time factor exp(-iωt), and was read for exp(+iωt). Change the sign of its imaginary part or phase, and remove this line."));
        source.notes().account(source.file() + ": " + String.join(", ", account) + "; " + extent);
    }

    private String used() {
        return uses.values().stream()
                .map(use -> use.name + " in " + use.unit + ";")
                .collect(Collectors.joining(" "));
    }

    private boolean statesUnits() {
        return uses.keySet().stream()
                .map(columns::get)
                .anyMatch(column -> !column.unit().isEmpty()
                        && column.meaning != Meaning.FREQUENCY
                        && column.meaning != Meaning.PHASE);
    }

    /** A first column with no heading numbers the rows, and a coordinate that never changes says nothing. */
    private boolean isMissed(Column column) {
        boolean coordinate = column.meaning == Meaning.Y || column.meaning == Meaning.Z;
        return !isTold()
                && hasNames()
                && (coordinate ? !isConstant(column) : !column.understood && (column.isNamed() || column.index > 0));
    }

    public boolean isConstant(Column column) {
        return table.rows().stream()
                        .map(row -> row.cell(column.index).replaceFirst("^-(?=[0.,]+$)", ""))
                        .distinct()
                        .count()
                == 1;
    }
}
