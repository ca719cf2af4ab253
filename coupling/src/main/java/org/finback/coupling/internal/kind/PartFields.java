package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.finback.coupling.internal.fit.Blend;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.part.PartField;

/** Makes a model's fields. */
public interface PartFields {
    /**
     * The unknowns of the mesh, with a column for each of some frequencies. Those are taken together so that each exact
     * solve is gone through once. A field in closed form has none.
     *
     * @param blends the exact solves that stand for each frequency
     * @param inputs one column for each
     */
    default ZMatrixRMaj unknowns(List<Blend> blends, List<ZMatrixRMaj> inputs) {
        return new ZMatrixRMaj(0, blends.size());
    }

    /** What makes the fields of the model's instances at a frequency. */
    Maker at(double frequency);

    /** The far field from the values of a response's rows for it, with the sources' amplitudes below. Empty if it has no such rows. */
    default Optional<FarField> far(double frequency, ZMatrixRMaj values) {
        return Optional.empty();
    }

    /** Takes the unknowns and the inputs, each as one column. */
    @FunctionalInterface
    interface Maker {
        PartField of(ZMatrixRMaj unknowns, ZMatrixRMaj inputs, Optional<FarField> far);
    }
}
