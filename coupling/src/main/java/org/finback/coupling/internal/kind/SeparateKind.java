package org.finback.coupling.internal.kind;

import java.util.List;

/** A kind whose parts are each modelled on their own, in whatever functions their neighbours choose for their ports. */
public interface SeparateKind extends PartKind {
    /**
     * Makes the model for a site, whose footprint is in its canonical place.
     *
     * @param key equal only for sites with the same footprint, interior, medium and functions
     */
    PartModel model(PartSite site, String key);

    /** Whether a part is as symmetric as its footprint, so that copies share a model whichever way round they lie. If not, the names of their ports count. */
    default boolean isSymmetric() {
        return false;
    }

    @Override
    default boolean needsStubs() {
        return true;
    }

    @Override
    default PartGroup gather(Pieces pieces, List<Integer> own, Demand demand) {
        return new SeparateParts(this, pieces, own);
    }
}
