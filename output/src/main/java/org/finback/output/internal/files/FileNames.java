package org.finback.output.internal.files;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns users' names into parts of file names that mean the same on every file system. */
public final class FileNames {
    private static final int LONGEST = 48;

    private FileNames() {}

    /**
     * A different stem for each name, of small ASCII letters, digits, hyphens and underscores. A name that is already such
     * a stem keeps it. Give each a prefix, as Windows reserves some bare ones.
     */
    public static List<String> stems(List<String> names) {
        String[] stems = new String[names.size()];
        Set<String> taken = new HashSet<>();
        for (int index = 0; index < stems.length; index++) {
            String name = names.get(index);
            if (!name.isEmpty() && stem(name).equals(name) && taken.add(name)) {
                stems[index] = name;
            }
        }
        for (int index = 0; index < stems.length; index++) {
            String stem = stem(names.get(index));
            stem = stem.isEmpty() ? String.valueOf(index + 1) : stem;
            for (int copy = 1; stems[index] == null; copy++) {
                String candidate = copy == 1 ? stem : stem + "-" + copy;
                if (taken.add(candidate)) {
                    stems[index] = candidate;
                }
            }
        }
        return List.of(stems);
    }

    /** Whether a name is of the kind that we give to files. */
    static boolean isPlain(String name) {
        return name.matches("[a-z0-9][a-z0-9_-]*\\.[a-z0-9]+");
    }

    private static String stem(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9_-]+", " ")
                .strip()
                .replace(' ', '-');
        return plain.substring(0, Math.min(LONGEST, plain.length()));
    }
}
