package org.finback.input.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.finback.core.internal.text.Words;

/**
 * The title of a column, such as "Radius (mm)", "frequency_hz" or "Re(Z)/ρc", taken apart.
 *
 * @param words in lower case
 * @param unit as {@link ColumnUnits} spells it, or empty
 */
public record Heading(String text, List<String> words, String unit) {
    private static final int LONGEST = 200;
    private static final Pattern DIVIDED = Pattern.compile(
            "(?i)normali[sz]ed|(?<![a-z])norm(?![a-z])|dimensionless|relative|zeta|ζ|(?<![a-z])zn(?![a-z])|(?:ρ|rho)[\\s_*.0]*c[_0]*(?![a-z])|/\\s*\\(?z_?[0c](?![a-z])");
    private static final Pattern FUNCTION = Pattern.compile("(?i).*?(?:re|im|real|imag|abs|mag|arg|angle|phase)\\s*");
    private static final Pattern BETWEEN_WORDS = Pattern.compile(
            "[^\\p{L}\\d⌀]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?i:(?<=\\bz)(?=re|im|mag|abs|ph))");

    static Heading of(String text) {
        String plain = Words.plainSigns(
                Normalizer.normalize(text.substring(0, Math.min(text.length(), LONGEST)), Normalizer.Form.NFKC));
        String name = DIVIDED.matcher(plain).replaceAll(" ").strip();
        int start = unitStart(name);
        String written = name.substring(start);
        String unit = ColumnUnits.compact(written);
        boolean divided = !name.equals(plain) || written.matches("[(\\[]+[-1][)\\]]+");
        // "Normalized to ρc" beside a true unit contradicts itself, and the unit is the firmer word.
        unit = divided && !ColumnUnits.isUnit(unit) ? ColumnUnits.NORMALIZED : unit;
        String spelled = name.substring(0, start)
                .replaceAll("\\bO\\.?D\\b", "outer diameter")
                .replaceAll("\\|([^|]+)\\|", " abs $1 ")
                .replaceAll("/\\s*2(?!\\d)", " half ");
        List<String> words = BETWEEN_WORDS
                .splitAsStream(spelled)
                .filter(word -> !word.isEmpty())
                .map(Words::keyword)
                .toList();
        return new Heading(text, words, unit);
    }

    /** Whatever stands in the last brackets is a unit, unless it is the argument of Re or the like. Elsewhere it must be one that we know. */
    private static int unitStart(String name) {
        int depth = 0;
        for (int index = name.length() - 1; index >= 0 && (name.endsWith(")") || name.endsWith("]")); index--) {
            char sign = name.charAt(index);
            depth += sign == ')' || sign == ']' ? 1 : sign == '(' || sign == '[' ? -1 : 0;
            if (depth == 0) {
                String inner = ColumnUnits.compact(name.substring(index));
                boolean argument = inner.matches("[zv]")
                        || (FUNCTION.matcher(name.substring(0, index)).matches()
                                && !Character.isWhitespace(name.charAt(index - 1)));
                if (ColumnUnits.isUnit(inner)
                        || !(argument || name.substring(0, index).endsWith("/"))) {
                    return index;
                }
                break;
            }
        }
        for (int index = 0; index < name.length(); index++) {
            if ((index == 0 || " _/,-".indexOf(name.charAt(index - 1)) >= 0)
                    && ColumnUnits.isUnit(ColumnUnits.compact(name.substring(index)))) {
                return index;
            }
        }
        return name.length();
    }

    /** Whether a cell can stand in a row of units. */
    static boolean isUnit(String cell) {
        String unit = ColumnUnits.compact(cell);
        return unit.isEmpty()
                || cell.equals("[1]")
                || ColumnUnits.isUnit(unit)
                || (DIVIDED.matcher(cell).find() && of(cell).words.isEmpty());
    }

    public boolean has(String... some) {
        return Arrays.stream(some).anyMatch(words::contains);
    }

    /** Whether its words mean something in a table of any kind. */
    boolean isKnown() {
        return Vocabulary.LENGTHS.meaning(this) != Meaning.UNKNOWN
                || Vocabulary.SPECTRA.meaning(this) != Meaning.UNKNOWN;
    }

    public boolean isVelocity() {
        return has("velocity", "v", "u");
    }

    /** As in -Im(Z). */
    public boolean isNegated() {
        return text.matches("\\s*[-−]\\s*\\p{L}.*");
    }

    /** Of two columns with one meaning, the lower holds the start of a segment. It is −1 if the heading does not say. */
    public int order() {
        if (has("start", "begin", "from", "in", "inlet", "throat", "left")) {
            return 0;
        }
        return has("end", "to", "out", "outlet", "mouth", "right")
                ? 9
                : words.stream()
                        .filter(word -> word.matches("\\d"))
                        .mapToInt(word -> word.charAt(0) - '0')
                        .findFirst()
                        .orElse(-1);
    }

    Heading withUnit(String other) {
        return new Heading(text, words, other);
    }
}
