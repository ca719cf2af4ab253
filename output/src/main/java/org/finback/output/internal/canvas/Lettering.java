package org.finback.output.internal.canvas;

/**
 * How text is set. Its position is half way up the capitals.
 *
 * @param anchor the share of the text that comes before its position
 * @param upwards whether it is turned to read from the bottom up
 * @param halo whether a white edge sets it off from what lies behind
 */
public record Lettering(double size, int colour, double anchor, boolean upwards, boolean halo) {
    public static final Lettering TITLE = new Lettering(14.5, Colours.INK, 0, false, false);
    public static final Lettering LABEL = new Lettering(12, Colours.INK, 0, false, false);
    public static final Lettering SMALL = new Lettering(11, Colours.MUTED, 0, false, false);

    public Lettering centred() {
        return new Lettering(size, colour, 0.5, upwards, halo);
    }

    public Lettering ending() {
        return new Lettering(size, colour, 1, upwards, halo);
    }

    public Lettering turned() {
        return new Lettering(size, colour, anchor, true, halo);
    }

    public Lettering haloed() {
        return new Lettering(size, colour, anchor, upwards, true);
    }

    public Lettering in(int newColour) {
        return new Lettering(size, newColour, anchor, upwards, halo);
    }

    public double width(String text) {
        return size * text.codePoints().mapToDouble(Glyphs::advance).sum();
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    public String fit(String text, double room) {
        double used = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            used += size * Glyphs.advance(text.codePointAt(index));
            if (used > room - size) {
                return width(text) <= room ? text : text.substring(0, index) + "…";
            }
        }
        return text;
    }

    /** How far the baseline lies below the position. */
    double drop() {
        return 0.35 * size;
    }
}
