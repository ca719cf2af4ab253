package org.finback.input.internal.table;

import java.util.Map;
import java.util.regex.Pattern;

/** Notices where the free text above a table says something else than it was read as. */
final class Titles {
    /** For each pattern, what a reading that agrees with it holds. A header overrules the first kind, and its units the second. */
    private static final Map<String, String> QUANTITIES = Map.of(
            "\\bdiam",
            "diameter",
            "\\barea",
            "area",
            "\\b(?:magnitude|phase)",
            "phase",
            "\\b(?:absorption|admittance)",
            "absorption",
            "\\bkhz\\b",
            "kHz");

    private static final Map<String, String> UNITS = Map.of(
            "normali[sz]ed|ρ\\W?c|rho\\W?c", "ρc",
            "s\\s?/\\s?m\\^?[3³]", "m³",
            "(?:\\bin |[(\\[])(?:mm|millimet)", "in mm",
            "(?:\\bin |[(\\[])(?:cm|centimet)", "in cm",
            "(?:\\bin |[(\\[])(?:m\\b(?!/)|met[er])", "in m;",
            "(?:\\bin |[(\\[])inch", "in in");

    private static final Pattern OTHER_TIME_FACTOR =
            Pattern.compile("(?i)(?:exp|e\\^)\\s?[({]?\\s?[-−]\\s?[ij]\\W?(?:ω|w|omega)");

    private Titles() {}

    /** Takes the reading as a list of "name in unit;". */
    static boolean contradicts(String title, String reading, boolean headed, boolean hasUnits) {
        return (!headed && differs(QUANTITIES, title, reading)) || (!hasUnits && differs(UNITS, title, reading));
    }

    static boolean hasOtherTimeFactor(String title) {
        return OTHER_TIME_FACTOR.matcher(title).find();
    }

    private static boolean differs(Map<String, String> signs, String title, String reading) {
        return signs.entrySet().stream()
                .anyMatch(sign -> !reading.contains(sign.getValue())
                        && Pattern.compile(sign.getKey(), Pattern.CASE_INSENSITIVE)
                                .matcher(title)
                                .find());
    }
}
