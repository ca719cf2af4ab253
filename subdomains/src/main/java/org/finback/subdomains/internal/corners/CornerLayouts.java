package org.finback.subdomains.internal.corners;

import java.util.LinkedHashMap;
import java.util.Map;
import org.finback.core.internal.parallel.Lazy;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.PartProblem;

/** Keeps the layouts of the bands that were solved last, so that each band's is made once. */
public final class CornerLayouts {
    /** A layout takes a few MB. A fit takes its samples one part after another, so few are in use at once. */
    private static final int MOST_KEPT = 16;

    /** Problems compare by reference. */
    private final Map<PartProblem, Lazy<CornerLayout>> kept = new LinkedHashMap<>(MOST_KEPT, 0.75f, true);

    /** Takes the number of test sources. */
    public CornerLayout of(BoundaryLaw law, int tests) {
        Band band = law.problem().conditions().band();
        if (band.low() < band.high()) {
            CornerLayout layout = shared(law, tests).get();
            if (layout.serves(law)) {
                return layout;
            }
            // A formula that vanishes in part of the band does so at many frequencies, so the new layout takes the
            // place of the old.
            forget(law.problem());
            layout = shared(law, tests).get();
            if (layout.serves(law)) {
                return layout;
            }
        }
        return new CornerLayout(law, tests);
    }

    private synchronized Lazy<CornerLayout> shared(BoundaryLaw law, int tests) {
        Lazy<CornerLayout> layout =
                kept.computeIfAbsent(law.problem(), unused -> new Lazy<>(() -> new CornerLayout(law, tests)));
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return layout;
    }

    private synchronized void forget(PartProblem problem) {
        kept.remove(problem);
    }
}
