package org.finback.coupling.internal.store;

import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * What an entry holds, and the revision of the numerics that made it. The revision is part of the key, so an entry whose
 * meaning is outdated is never found, while its file still opens, is counted and can be cleared.
 */
public enum EntryKind {
    /** A part's exact solve, with its whole boundary. Meshes and bases are in its key; any other change of meaning needs a new revision. */
    MAP("map", 1),
    /** The ports and outputs of such a solve. */
    PORT_MAP("port map", 1),
    /** What a kind of part keeps for a whole band. Its key holds the revision of that kind's own numerics. */
    MODEL("model", 1),
    /** The sampling of a fit that has passed its check. */
    FIT("fit", 3),
    /** That of a fit that was made ahead of its sweep, which must still check it. */
    UNCHECKED_FIT("unchecked fit", 3),
    /** A fitted sweep's results. */
    RESULTS("outcomes", 4),
    /** Where to look for fits. */
    BANDS("bands", 2),
    /** A sweep's resonances. */
    POLES("poles", 1),
    /** A device's power balance at one frequency. */
    POWERS("powers", 1),
    /** Its far field at some frequencies. */
    FAR_FIELDS("far fields", 1),
    /** The unknowns and inputs of all its parts at a frequency that was drawn. */
    FIELD("field", 1),
    /** The pressures at the points of such a drawing. */
    DRAWING("drawing", 1);

    private final String label;
    private final int revision;

    EntryKind(String label, int revision) {
        this.label = label;
        this.revision = revision;
    }

    public int revision() {
        return revision;
    }

    /** The start of a key. All else is made from maps, and so is outdated with them. */
    public Fingerprint fingerprint() {
        var print = new Fingerprint().add(revision).add(label);
        return this == MAP ? print : print.add(MAP.revision);
    }
}
