package org.finback.subdomains;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.finback.core.internal.text.Words;

/** Helps with names that are not known. */
final class Names {
    private static final int LISTED = 8;
    private static final int COMPARED = 64;

    private Names() {}

    /** A remedy that suggests the nearest known name, and lists them all if they are few. */
    static String suggestion(String unknown, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> Words.edits(beginning(unknown), beginning(name))))
                .map(nearest -> "The nearest name is '" + nearest + "'"
                        + (known.size() > 1 && known.size() <= LISTED ? ", among " + String.join(", ", known) : ""))
                .orElse("There are none to choose from, so add one");
    }

    private static String beginning(String name) {
        return name.substring(0, Math.min(COMPARED, name.length())).toLowerCase(Locale.ROOT);
    }
}
