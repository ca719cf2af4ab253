package org.finback.output.internal.canvas;

/** Keeps text as text in SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and within either kind of quotes. What XML forbids becomes a space. */
    public static String escape(String text) {
        var escaped = new StringBuilder(text.length() + 16);
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int letter = text.codePointAt(index);
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                case 0xfffe, 0xffff -> escaped.append(' ');
                default ->
                    escaped.appendCodePoint(
                            Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE
                                    ? ' '
                                    : letter);
            }
        }
        return escaped.toString();
    }
}
