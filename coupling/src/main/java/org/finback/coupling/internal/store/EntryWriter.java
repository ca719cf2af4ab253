package org.finback.coupling.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/** Lays a record's fields out as the matrices of an entry. An {@link EntryReader} takes them back in the same order. */
public final class EntryWriter {
    private final List<ZMatrixRMaj> entry = new ArrayList<>();

    public EntryWriter matrix(ZMatrixRMaj matrix) {
        entry.add(matrix);
        return this;
    }

    public EntryWriter number(double value) {
        return numbers(new double[] {value});
    }

    public EntryWriter numbers(double[] values) {
        return matrix(Matrices.realRow(values));
    }

    public EntryWriter counts(int[] values) {
        return numbers(Arrays.stream(values).asDoubleStream().toArray());
    }

    public List<ZMatrixRMaj> entry() {
        return entry;
    }
}
