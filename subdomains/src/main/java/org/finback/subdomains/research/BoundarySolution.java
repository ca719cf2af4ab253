package org.finback.subdomains.research;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.region.Locator;
import org.finback.subdomains.internal.field.BoundaryField;

/** The solution of a {@link Discretization}. */
public final class BoundarySolution {
    private final ZMatrixRMaj density;
    private final List<Double> residuals;
    private final boolean converged;
    private final BoundaryField field;
    private final Locator locator;
    private final Workers workers;

    BoundarySolution(
            ZMatrixRMaj density,
            List<Double> residuals,
            boolean converged,
            BoundaryField field,
            Locator locator,
            Workers workers) {
        this.density = density;
        this.residuals = residuals;
        this.converged = converged;
        this.field = field;
        this.locator = locator;
        this.workers = workers;
    }

    /** Returns the equations' unknowns, as one column. */
    public ZMatrixRMaj density() {
        return density.copy();
    }

    /** Returns the relative residual after each iteration of GMRES, and nothing after LU. */
    public List<Double> residuals() {
        return residuals;
    }

    /** Returns false if GMRES ran out of iterations, so that this is only its last iterate. */
    public boolean converged() {
        return converged;
    }

    /** Returns the total pressure at some points; it is NaN in solid. */
    public List<Complex> pressures(List<Point> points) {
        List<Boolean> inside = points.stream().map(locator::contains).toList();
        List<Point> wet = new ArrayList<>();
        for (int index = 0; index < points.size(); index++) {
            if (inside.get(index)) {
                wet.add(points.get(index));
            }
        }
        Iterator<Complex> values = field.pressures(wet, workers).iterator();
        List<Complex> all = new ArrayList<>();
        inside.forEach(isWet -> all.add(isWet ? values.next() : Complex.NaN));
        return all;
    }
}
