package org.finback.input.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.finback.core.internal.text.Words;

/** The units that a file may give its lengths in. */
public enum LengthUnit {
    M(1, 1, "metre", "meter"),
    CM(1, 100, "centimetre", "centimeter"),
    MM(1, 1000, "millimetre", "millimeter"),
    UM(1, 1e6, "μm", "micrometre", "micrometer", "micron"),
    IN(254, 1e4, "inch", "inches");

    private final double numerator;
    private final double denominator;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    LengthUnit(double numerator, double denominator, String... spellings) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.spellings = List.of(spellings);
    }

    public static Optional<LengthUnit> named(String text) {
        String word = Words.keyword(text);
        return Arrays.stream(values())
                .filter(unit -> word.equals(unit.symbol())
                        || unit.spellings.stream().anyMatch(name -> word.equals(name) || word.equals(name + "s")))
                .findFirst();
    }

    public static List<String> symbols() {
        return Arrays.stream(values()).map(LengthUnit::symbol).toList();
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Divides, as Units.mm does, so that a file and a program give the very same metres. */
    public double toMetres(double length) {
        return length * numerator / denominator;
    }

    public double fromMetres(double metres) {
        return metres * denominator / numerator;
    }
}
