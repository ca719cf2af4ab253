package org.finback.coupling.internal.kind;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.port.Section;

/**
 * A port as a model has it: a section, and the functions on it, which are some of the model's rows and columns.
 *
 * @param fields how many times the functions are repeated: once for the pressure, and perhaps for the shear and the heat of boundary layers
 */
public record SitePort(Section section, PortFunctions basis, int firstRow, int fields) {
    /** The number of functions of the pressure. */
    public int size() {
        return basis.size();
    }

    /** The sign of each row as the other side of a joint sees it, which may run along the port the opposite way. */
    public int[] signs(boolean opposed) {
        int size = size();
        int[] signs = new int[size * fields];
        // The shear, which is the second field, changes sign in a mirror.
        Arrays.setAll(signs, row -> (opposed && basis.isOdd(row % size)) != (!opposed && row / size == 1) ? -1 : 1);
        return signs;
    }

    /** ∫ ā b over its area, for two columns that have all the model's rows. */
    public Complex integral(ZMatrixRMaj first, ZMatrixRMaj second) {
        return section.integral(basis, first, second, firstRow);
    }
}
