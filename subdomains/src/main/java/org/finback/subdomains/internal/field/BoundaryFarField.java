package org.finback.subdomains.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.kernels.internal.green.RadiatingGreen;
import org.finback.subdomains.internal.part.FarField;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/** The outgoing waves of a meshed part: those of its boundary, and those of its point sources. */
public final class BoundaryFarField implements FarField {
    private final PartProblem problem;
    private final double frequency;
    private final ZMatrixRMaj inputs;
    private final BiFunction<Point, List<Point>, List<Complex>> ofBoundary;

    /** The last rows of the inputs are the sources' amplitudes. */
    BoundaryFarField(
            PartProblem problem,
            double frequency,
            ZMatrixRMaj inputs,
            BiFunction<Point, List<Point>, List<Complex>> ofBoundary) {
        this.problem = problem;
        this.frequency = frequency;
        this.inputs = inputs;
        this.ofBoundary = ofBoundary;
    }

    /** From one column with the values of a pattern's rows, and then the sources' amplitudes. */
    public static BoundaryFarField of(PartProblem problem, FarPattern pattern, double frequency, ZMatrixRMaj values) {
        return new BoundaryFarField(
                problem,
                frequency,
                values,
                (reference, directions) -> pattern.at(values, frequency, reference, directions));
    }

    @Override
    public List<Complex> at(Point3 origin, List<Point3> towards) {
        Point reference = origin.inPlane();
        List<Point> directions = towards.stream().map(Point3::inPlane).toList();
        List<Complex> values = new ArrayList<>(ofBoundary.apply(reference, directions));
        List<Excitation> sources = problem.surroundings().sources();
        for (int source = 0; source < sources.size(); source++) {
            if (!sources.get(source).planeWave()) {
                RadiatingGreen green = problem.radiating(frequency);
                Complex amplitude = Matrices.get(inputs, inputs.numRows - sources.size() + source, 0);
                for (Point point : green.withImage(sources.get(source).vector())) {
                    for (int index = 0; index < values.size(); index++) {
                        values.set(
                                index,
                                values.get(index)
                                        .add(amplitude.multiply(
                                                green.farPoint(point.minus(reference), directions.get(index)))));
                    }
                }
            }
        }
        return values;
    }
}
