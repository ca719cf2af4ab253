package org.finback.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.finback.core.internal.geometry.Phrases;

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

    /** A number to six digits, the same in every locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);
        return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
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
            int distance = Math.min(Phrases.edits(typed, plain), abbreviated ? Math.max(typed.length() / 3, 1) : least);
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

    private static String shortKeyword(String text) {
        return keyword(text.substring(0, Math.min(text.length(), LONGEST_QUOTE)));
    }
}
