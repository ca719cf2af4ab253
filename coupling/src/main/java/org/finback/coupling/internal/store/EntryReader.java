package org.finback.coupling.internal.store;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;

/** Reads what an {@link EntryWriter} laid out. */
public final class EntryReader {
    private final Iterator<ZMatrixRMaj> entry;

    public EntryReader(List<ZMatrixRMaj> entry) {
        this.entry = entry.iterator();
    }

    public boolean hasMore() {
        return entry.hasNext();
    }

    public ZMatrixRMaj matrix() {
        return entry.next();
    }

    public double number() {
        return numbers()[0];
    }

    public int count() {
        return (int) number();
    }

    public double[] numbers() {
        return Matrices.realParts(matrix());
    }

    public List<Complex> values() {
        ZMatrixRMaj row = matrix();
        return IntStream.range(0, row.numCols)
                .mapToObj(index -> Matrices.get(row, 0, index))
                .toList();
    }

    public int[] counts() {
        return Arrays.stream(numbers()).mapToInt(value -> (int) value).toArray();
    }
}
