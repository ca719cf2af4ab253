package org.finback.input.internal.drawing;

/** Why a piece may not be meant as a wall. There is none if its layer has a meaning. */
public enum Doubt {
    NONE(""),
    CONSTRUCTION("have the line type of a centre or construction line"),
    UNPAINTED("have neither fill nor stroke"),
    OFF_PAGE("lie off the page"),
    DASHED("are dashed"),
    CLIPPED("are clipped or masked");

    private final String phrase;

    Doubt(String phrase) {
        this.phrase = phrase;
    }

    /** Completes "pieces that". */
    String phrase() {
        return phrase;
    }

    /** Whether such pieces are left out where the outline closes without them. */
    boolean leavesOut() {
        return this == CONSTRUCTION || this == UNPAINTED || this == OFF_PAGE;
    }
}
