package org.finback.input.internal.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A complex number in one cell, as MATLAB, COMSOL, NumPy and spreadsheets write it. Its parts are still text. */
public record ComplexCell(String real, String imaginary) {
    private static final Pattern BRACKETED = Pattern.compile("\\(([-+.\\deE]++[ij])\\)");
    private static final Pattern SPACED =
            Pattern.compile("(?<=\\d) ++([+-]) ++(?=[ij]?[\\d.,eE+-]++ ?\\*?[ijI]\\b|[ij]\\d)");
    private static final String PART = "[.,]?\\d[\\d.,]*+(?:[eE][+-]?\\d++)?";
    private static final Pattern CELL = Pattern.compile("(?:([+-]?" + PART + ")(?=[+-]))?(?:\\+(?=-))?([+-]?)(?:("
            + PART + ") ?\\*?[ijIJ]|[ij]\\*?(" + PART + "))");

    /** Takes the brackets and spaces out of a line's complex numbers, so that each is one cell. */
    static String tidy(String line) {
        if (line.chars().noneMatch(c -> c == 'i' || c == 'j' || c == 'I')) {
            return line;
        }
        return SPACED.matcher(BRACKETED.matcher(line).replaceAll("$1")).replaceAll("$1");
    }

    public static Optional<ComplexCell> of(String cell) {
        Matcher parts = CELL.matcher(cell);
        return parts.matches()
                ? Optional.of(new ComplexCell(
                        Objects.requireNonNullElse(parts.group(1), "0"),
                        parts.group(2) + parts.group(parts.group(3) != null ? 3 : 4)))
                : Optional.empty();
    }
}
