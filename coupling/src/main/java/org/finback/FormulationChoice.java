package org.finback;

/** Which integral equation reduces a part to its map. Both meet the tolerance. */
public enum FormulationChoice {
    /** The faster of those that cover the part. */
    AUTO,
    /** That of Linden, Askham and Hoskins for every part that it covers, and the direct one for the rest. */
    SECOND_KIND,
    /** Green's identity, which covers every part. */
    DIRECT
}
