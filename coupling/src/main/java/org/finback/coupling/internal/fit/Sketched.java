package org.finback.coupling.internal.fit;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.fit.Sampled.Sample;

/** A sample, with a sketch of each of its weighted blocks, by which a fit's errors are measured. */
record Sketched(Sample sample, List<ZMatrixRMaj> blocks) {
    static Sketched of(Sample sample, Sampled function) {
        ZMatrixRMaj weighted = function.weighted(sample.matrix());
        return new Sketched(
                sample,
                function.blocks().stream()
                        .map(block -> Snapshots.sketch(weighted, block))
                        .toList());
    }
}
