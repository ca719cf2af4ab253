package org.finback.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.io.internal.text.LengthUnit;
import org.finback.io.internal.text.Words;

/** The title of a column, such as "Radius (mm)", "frequency_hz" or "Re(Z)", taken apart. The unit may be empty. */
record Heading(String text, Meaning meaning, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)_?[(\\[]+_?([^()\\[\\]]*?)_?[)\\]]+");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?:_in_|_?[/,]_?|_)([^_]+)");
    private static final Set<String> UNITS = Set.of("hz", "khz", "deg", "degrees", "°", "rad", "radians", "db", "ft");

    enum Meaning {
        X("x", "position", "distance", "length", "axial"),
        Y("y"),
        Z("z"),
        WIDTH("width", "w", "height", "gap"),
        RADIUS("radius", "radii", "r", "half", "halfwidth"),
        DIAMETER("diameter", "dia", "diam", "d"),
        AREA("area"),
        FREQUENCY("frequency", "freq", "f", "hz", "khz"),
        REAL("re", "real", "resistance"),
        IMAGINARY("im", "imag", "imaginary", "reactance"),
        MAGNITUDE("magnitude", "mag", "abs", "amplitude", "modulus", "|z|", "|v|"),
        PHASE("phase", "angle", "arg"),
        OTHER;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<String> words;

        Meaning(String... words) {
            this.words = List.of(words);
        }
    }

    static Heading of(String text) {
        String name = Words.keyword(text);
        String unit = isUnit(name) ? name : "";
        Matcher bracketed = BRACKETED.matcher(name);
        Matcher suffixed = SUFFIXED.matcher(name);
        if (bracketed.matches() && !Set.of("z", "v").contains(bracketed.group(2))) {
            name = bracketed.group(1);
            unit = bracketed.group(2);
        } else if (suffixed.matches() && isUnit(suffixed.group(2))) {
            name = suffixed.group(1);
            unit = suffixed.group(2);
        }
        // The first long word decides, so that "Z real" is a real part and "half width" a radius.
        Meaning meaning = Meaning.OTHER;
        for (String word : name.split("[_.(){}]+", -1)) {
            Meaning found = Arrays.stream(Meaning.values())
                    .filter(candidate -> candidate.words.contains(word))
                    .findFirst()
                    .orElse(Meaning.OTHER);
            if (found != Meaning.OTHER && (word.length() > 1 || meaning == Meaning.OTHER)) {
                meaning = found;
                if (word.length() > 1) {
                    break;
                }
            }
        }
        return new Heading(text, meaning, unit);
    }

    static boolean isUnit(String text) {
        String word = Words.keyword(text).replaceAll("[()\\[\\]]", "");
        return word.isEmpty()
                || UNITS.contains(word)
                || word.endsWith("/s")
                || word.endsWith("s/m")
                || LengthUnit.named(word).isPresent();
    }

    boolean isKnown() {
        return meaning != Meaning.OTHER;
    }
}
