package org.finback.coupling.internal.part;

import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.ZMatrixRMaj;
import org.finback.subdomains.internal.field.PartField;

/** Makes a model's fields at some frequencies. They are taken together so that each exact map is gone through once. */
@FunctionalInterface
public interface PartFields {
    /** Takes one column of inputs for each frequency, and gives the field at a frequency's place among them. */
    IntFunction<PartField> of(List<ZMatrixRMaj> inputs);
}
