package org.finback.subdomains;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Helps with names that are not known. */
final class Names {
    private static final int LISTED = 8;
    private static final int COMPARED = 64;

    private Names() {}

    /** A remedy that suggests the nearest known name, and lists them all if they are few. */
    static String suggestion(String unknown, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(unknown, name)))
                .map(nearest -> "The nearest name is '" + nearest + "'"
                        + (known.size() > 1 && known.size() <= LISTED ? ", among " + String.join(", ", known) : ""))
                .orElse("There are none to choose from, so add one");
    }

    /** Levenshtein's distance between the names' beginnings, whatever their case. */
    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, Math.min(COMPARED, other.length())).toArray();
        for (int index = 0; index < Math.min(COMPARED, one.length()); index++) {
            int diagonal = row[0]++;
            for (int column = 1; column < row.length; column++) {
                int replaced = diagonal + (one.regionMatches(true, index, other, column - 1, 1) ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.min(replaced, 1 + Math.min(row[column], row[column - 1]));
            }
        }
        return row[row.length - 1];
    }
}
