package org.finback.subdomains.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Panel;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * The far field of a part in open air, as a few rows of its map. About the bodies' centre it is a short Fourier series in the angle,
 * so its values in some equally spaced directions give it in all.
 */
public final class FarPattern {
    /** A longer series would make the map larger than the boundary that it stands for. */
    private static final int MOST_ORDER = 400;

    private final PartProblem problem;
    private final Point centre;
    private final int order;

    /** All round the circle. */
    private final List<Point> directions;

    /** Round an axis, only those of the upper half are kept. */
    private final int rows;

    private FarPattern(PartProblem problem, Point centre, int order) {
        this.problem = problem;
        this.centre = centre;
        this.order = order;
        directions = IntStream.range(0, 2 * order + 2)
                .mapToObj(index -> Point.direction(Math.PI * index / (order + 1)))
                .toList();
        rows = problem.conditions().space().directions() > Math.PI ? directions.size() : order + 2;
    }

    /** Empty for a closed part, and for one of very many wavelengths. */
    public static Optional<FarPattern> of(PartProblem problem) {
        if (!problem.region().unbounded()) {
            return Optional.empty();
        }
        Point middle = problem.conditions().space().centre(problem.region().meshedBounds());
        Point centre = problem.region()
                .baffle()
                .map(plane -> middle.minus(plane.normal().times(plane.ahead(middle))))
                .orElse(middle);
        double radius = 0;
        for (Panel panel : problem.mesh().panels()) {
            for (int node = 0; node < panel.order(); node++) {
                radius = Math.max(radius, panel.position(node).distance(centre) + panel.weight(node));
            }
        }
        int order = order(
                problem.conditions().wavenumber() * radius, problem.conditions().tolerance() / 100);
        return order > MOST_ORDER ? Optional.empty() : Optional.of(new FarPattern(problem, centre, order));
    }

    /**
     * The terms fall as Jₙ(kr), which is below (kr/2)ⁿ/n!, and for a large kr is small beyond kr + 1.8 ∛(kr digits²). Two more are taken
     * as a small body's own far field may be only of the order (kr)².
     */
    private static int order(double size, double accuracy) {
        double digits = -Math.log10(accuracy);
        int order = 0;
        for (double term = 1;
                term > accuracy && order < size + 1.8 * Math.cbrt(size * digits * digits) + (size < 1 ? digits : 0); ) {
            term *= size / (2 * ++order);
        }
        return order + (size < 2 ? 2 : 1);
    }

    public int rows() {
        return rows;
    }

    /** Its rows over a law's whole state. */
    public ZMatrixRMaj overState(BoundaryLaw law) {
        return Matrices.scale(
                -1,
                0,
                law.greenRows().far(problem.radiating(law.frequency()).far(), centre, directions.subList(0, rows)));
    }

    /** What the boundary sends in some directions, from the values of its rows, with the phase of a point of reference. */
    List<Complex> at(ZMatrixRMaj values, double frequency, Point reference, List<Point> wanted) {
        double[] terms = terms(values);
        Point wave = centre.minus(reference).times(problem.conditions().wavenumber(frequency));
        List<Complex> far = new ArrayList<>();
        for (Point direction : wanted) {
            double real = terms[0];
            double imaginary = terms[1];
            double cosine = 1;
            double sine = 0;
            for (int at = 4; at < terms.length; at += 4) {
                double turned = cosine * direction.x() - sine * direction.y();
                sine = sine * direction.x() + cosine * direction.y();
                cosine = turned;
                real += cosine * terms[at] + sine * terms[at + 2];
                imaginary += cosine * terms[at + 1] + sine * terms[at + 3];
            }
            double phase = wave.dot(direction);
            far.add(new Complex(real, imaginary).multiply(new Complex(Math.cos(phase), Math.sin(phase))));
        }
        return far;
    }

    /** For each n the complex factors on cos nθ and on sin nθ. */
    private double[] terms(ZMatrixRMaj values) {
        int count = directions.size();
        double[] terms = new double[4 * (order + 1)];
        for (int index = 0; index < count; index++) {
            int row = index < rows ? index : count - index;
            double real = values.getReal(row, 0) * 2 / count;
            double imaginary = values.getImag(row, 0) * 2 / count;
            for (int n = 0, step = 0; n <= order; n++, step = step + index - (step + index < count ? 0 : count)) {
                Point turn = directions.get(step);
                terms[4 * n] += turn.x() * real;
                terms[4 * n + 1] += turn.x() * imaginary;
                terms[4 * n + 2] += turn.y() * real;
                terms[4 * n + 3] += turn.y() * imaginary;
            }
        }
        terms[0] /= 2;
        terms[1] /= 2;
        return terms;
    }
}
