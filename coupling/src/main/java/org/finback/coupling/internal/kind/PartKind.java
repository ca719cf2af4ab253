package org.finback.coupling.internal.kind;

import java.util.List;
import org.finback.core.Medium;
import org.finback.coupling.internal.layout.Layout;
import org.finback.subdomains.internal.part.Footprint;

/** Declares what a solve needs to know of the parts whose interior is of one class. Most kinds are a {@link SeparateKind}. */
public interface PartKind {
    /**
     * Refuses a part that is plainly too large, before anything of its size is allocated.
     *
     * @throws org.finback.core.InputException with the part as its place
     */
    default void checkSize(Layout.Part part, Medium medium, double highestFrequency) {}

    /** About the seconds that it takes to mesh a part. */
    default double meshingSeconds(Layout.Part part, double wavelength) {
        return 0;
    }

    /** The pieces in which a part is best solved. Where two have a port of the same name, they are joined. By default it stays whole. */
    default List<Footprint> cut(Layout.Part part, double wavelength) {
        return List.of(part.footprint());
    }

    default ToleranceLimits limits(Layout.Part part) {
        return ToleranceLimits.NONE;
    }

    /**
     * Whether other parts meet each of its ports through a short rigid duct, which lies within its footprint. That takes up the singular
     * flow at the joint's corners, so that the part's model meets only a few smooth modes.
     */
    boolean needsStubs();

    /** Takes the indices of this kind's pieces, and does the work on them that holds at all the frequencies of a run. */
    PartGroup gather(Pieces pieces, List<Integer> own, Demand demand);
}
