package org.finback.input.internal.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Place;

/** The lines of a table, with comments marked, and the settings among them taken out. */
public final class TableLines {
    private static final Pattern SHAPE =
            Pattern.compile("(?i)(?<=[\\d.][\\s,;])\\s*+(?:linear|cone|exponential|bessel|circle|spline)\\b");

    /** A spreadsheet's #DIV/0!, #N/A or #### in the first column is a bad cell and no comment. */
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#(?![#A-Z/0!?]++[,;\\t])|[*%!]|//|sep=.$)\\s*+");

    private static final Pattern TRAILING_COMMENT =
            Pattern.compile("(?<=[\\w.])\\s++#(?![#A-Z/0!?]++(?:[,;\\s]|$))[^\"]*+$");
    private static final Pattern SETTING =
            Pattern.compile("(?i)(?:length[ _])?(unit|diameter|version)s?\\s*+[=:,]\\s*+([\\wµμ.]++)[\\s,;]*+");
    private static final Pattern OPENS_QUOTE = Pattern.compile("(?:^|[,;\\t])\"");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]|(?<=\\d) ++(?=[-+.\\d])");
    private static final int LONGEST_LINE = 10_000;

    private final List<Line> lines = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private long cells;

    record Line(Place place, String text, boolean comment) {}

    TableLines(String text, String file) {
        var all = new ArrayDeque<>(text.lines().toList());
        for (int number = 1; !all.isEmpty(); number++) {
            String line = all.remove();
            var place = new Place(file, number);
            Matcher comment = COMMENT.matcher(line);
            if (comment.lookingAt()) {
                add(new Line(place, line.substring(comment.end()), true));
            } else if (isQuotedNote(line, all)) {
                add(new Line(place, line.substring(1), true));
            } else {
                for (; endsWithinQuotes(line); number++) {
                    if (all.isEmpty() || line.length() > LONGEST_LINE) {
                        throw place.error("a quotation mark is not closed", "Close it or remove it");
                    }
                    line += " " + all.remove();
                }
                add(new Line(place, line, false));
            }
        }
    }

    /** Some programs begin a note with a lone quotation mark. A cell that holds a line break closes within the next lines instead. */
    private static boolean isQuotedNote(String line, Collection<String> rest) {
        return line.lastIndexOf('"') == 0
                && rest.stream()
                        .filter(next -> next.contains("\""))
                        .findFirst()
                        .map(next -> next.startsWith("\"") && !next.matches("\"[,;\\t].*"))
                        .orElse(true);
    }

    private static boolean endsWithinQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1
                && OPENS_QUOTE.matcher(line).find();
    }

    private void add(Line line) {
        if (line.text.isBlank()) {
            return;
        }
        long columns = 1 + SEPARATOR.matcher(line.text.strip()).results().count();
        cells += columns;
        if (lines.size() > Limits.TABLE_ROWS
                || line.text.length() > LONGEST_LINE
                || columns > Limits.TABLE_COLUMNS
                || cells > Limits.VALUES) {
            throw line.place.error(
                    "the table is beyond the limit of " + Limits.TABLE_ROWS + " rows, " + Limits.TABLE_COLUMNS
                            + " columns or " + Limits.VALUES + " cells",
                    "Keep only the rows and columns that the device needs");
        }
        String text = line.comment || line.text.indexOf('#') < 0
                ? line.text
                : TRAILING_COMMENT.matcher(line.text).replaceFirst("");
        Matcher setting = SETTING.matcher(text.strip());
        if (setting.matches()
                && isSetting(Words.keyword(setting.group(1)), Words.keyword(setting.group(2)), text.contains("="))) {
            settings.put(Words.keyword(setting.group(1)), Words.keyword(setting.group(2)));
        } else {
            lines.add(new Line(line.place, line.comment ? text : ComplexCell.tidy(text), line.comment));
        }
    }

    /** Without an equals sign, "diameter, x" is a header. */
    private static boolean isSetting(String key, String value, boolean assigned) {
        return key.equals("diameter")
                ? value.matches("true|false")
                : assigned || LengthUnit.named(value).isPresent();
    }

    List<Line> all() {
        return lines;
    }

    /** The value of a line such as openwind's "! unit = mm", in lower case. */
    Optional<String> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    /** The first sign that most rows of numbers hold. A comma comes late, since it may be a decimal mark. */
    char delimiter() {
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
                // Files with settings or segments are typed by hand, with as many tabs as it takes to align them.
                boolean spaced = candidate == ','
                        ? numeric.stream().allMatch(line -> line.matches(".*\\d +-?\\d.*"))
                        : candidate == '\t'
                                && numeric.stream().noneMatch(line -> line.contains(","))
                                && (settings.containsKey("diameter")
                                        || numeric.stream().anyMatch(TableLines::namesShape));
                return spaced ? ' ' : candidate;
            }
        }
        return ' ';
    }

    /** Whether a line ends a row of numbers with the shape of a segment. */
    public static boolean namesShape(String line) {
        return SHAPE.matcher(line).find();
    }
}
