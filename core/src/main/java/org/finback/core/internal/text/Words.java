package org.finback.core.internal.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keywords and names as people type them, and as messages show them. */
public final class Words {
    /** A decimal number, and none of the other spellings that Double.parseDouble takes. */
    public static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]+");
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 24;

    private Words() {}

    /** A user's own name: its letter case counts, but spaces round it and the way accents are stored do not. */
    public static String name(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    }

    /** One of our words: "Sound Speed" and "sound-speed" are both sound_speed. */
    public static String keyword(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
        return SEPARATORS.matcher(plain.toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    /** Replaces the minus, times and quotation signs of word processors, and full-width digits. */
    public static String plainSigns(String text) {
        var plain = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            switch (c) {
                case '−', '–', '‐', '‑', '‒' -> plain.append('-');
                case '×', '·', '⋅' -> plain.append('*');
                case '÷' -> plain.append('/');
                case '“', '”', '„', '‘', '’' -> plain.append(' ');
                default -> plain.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
            }
        }
        return plain.toString().strip();
    }

    /** A user's text for a message: short, on one line and with nothing that a terminal would obey. */
    public static String quote(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + cut.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** The remedy for an unknown word: the nearest known one if any is near, and otherwise all of them. */
    public static String suggest(String word, Collection<String> known, String ifNoneIsKnown) {
        if (known.isEmpty()) {
            return ifNoneIsKnown;
        }
        String typed = shortKeyword(word);
        String nearest = "";
        int least = Math.max(typed.length() / 3, 1) + 1;
        for (String candidate : known) {
            String plain = shortKeyword(candidate);
            boolean abbreviated = Math.min(typed.length(), plain.length()) >= 3
                    && (plain.startsWith(typed) || typed.startsWith(plain) || plain.endsWith("_" + typed));
            int distance = Math.min(edits(typed, plain), abbreviated ? Math.max(typed.length() / 3, 1) : least);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        if (!nearest.isEmpty()) {
            return "Write " + quote(nearest) + " if you meant that";
        }
        return "Use one of: " + known.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
                + (known.size() > LONGEST_LIST ? " and " + (known.size() - LONGEST_LIST) + " more" : "");
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    public static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static String shortKeyword(String text) {
        return keyword(text.substring(0, Math.min(text.length(), LONGEST_QUOTE)));
    }
}
