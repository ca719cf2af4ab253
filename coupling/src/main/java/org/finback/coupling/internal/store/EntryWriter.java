package org.finback.coupling.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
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

    public EntryWriter values(List<Complex> values) {
        var row = new ZMatrixRMaj(1, values.size());
        for (int index = 0; index < row.numCols; index++) {
            Matrices.add(row, 0, index, values.get(index));
        }
        return matrix(row);
    }

    public EntryWriter counts(int[] values) {
        return numbers(Arrays.stream(values).asDoubleStream().toArray());
    }

    public List<ZMatrixRMaj> entry() {
        return entry;
    }
}
