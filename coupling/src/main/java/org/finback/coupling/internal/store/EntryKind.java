package org.finback.coupling.internal.store;

import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * What an entry holds, and the revision of the numerics that made it. The revision is part of the key, so an entry whose
 * meaning is outdated is never found, while its file still opens, is counted and can be cleared.
 */
public enum EntryKind {
    /** A part's exact map. Meshes and bases are in its key; any other change of meaning needs a new revision. */
    MAP("map", 1),
    /** A fit that has passed its check. Those of revision 1 were stored unchecked, and had one gain for the band. */
    FIT("fit", 2),
    /** A fit that was made ahead of its sweep, which must still check it. */
    UNCHECKED_FIT("unchecked fit", 2),
    /** A fitted sweep's results. */
    RESULTS("outcomes", 3),
    /** Where to look for fits. */
    BANDS("bands", 2);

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
