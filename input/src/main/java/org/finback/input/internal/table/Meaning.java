package org.finback.input.internal.table;

import java.util.Locale;

/** What a column can hold. */
public enum Meaning {
    X,
    Y,
    Z,
    /** A position, or the length of a segment: the values must tell. */
    LENGTH,
    SEGMENT_LENGTH,
    WIDTH,
    HALF_WIDTH,
    RADIUS,
    DIAMETER,
    AREA,
    SHAPE,
    FREQUENCY,
    REAL,
    IMAGINARY,
    MAGNITUDE,
    PHASE,
    /** An impedance or a velocity as a whole. */
    VALUE,
    TERMINAL,
    /** A quantity that is known, and is neither an impedance nor a velocity. */
    UNFIT,
    /** Left out without a word. */
    NOTE,
    UNKNOWN;

    /** As the key "columns" spells it. */
    public String word() {
        return switch (this) {
            case REAL -> "re";
            case IMAGINARY -> "im";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }
}
