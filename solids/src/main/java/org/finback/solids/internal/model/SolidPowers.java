package org.finback.solids.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.RealAlgebra;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.reduction.ReducedModel;
import org.finback.subdomains.internal.part.Powers;

/** A solid's mean powers. Each is the imaginary part of one term of its weak form, over 2ωρ. */
final class SolidPowers implements Powers {
    private final Map<String, Double> outflows = new HashMap<>();
    private final double inFill;
    private double viscous;
    private double thermal;
    private double supplied;

    /** Takes the solution, the inputs and what is read on the ports and the moving walls, each as one column. */
    SolidPowers(
            SolidEquations equations,
            ReducedModel model,
            double frequency,
            ZMatrixRMaj solution,
            ZMatrixRMaj inputs,
            ZMatrixRMaj readings,
            RealAlgebra algebra) {
        double scale =
                1 / (4 * Math.PI * frequency * equations.fluid().ambient().density());
        Complex lightness = equations.fluid().density(frequency).reciprocal();
        List<Complex> factors = equations.factors(frequency);
        ToDoubleBiFunction<Complex, DMatrixRMaj> loss = (factor, matrix) -> scale
                * equations.copies()
                * factor.multiply(lightness).getImaginary()
                * ReducedModel.energies(matrix, solution, algebra)[0];
        IntToDoubleFunction term =
                index -> loss.applyAsDouble(factors.get(index), model.terms().get(index));
        inFill = loss.applyAsDouble(Complex.ONE, model.stiffness()) + term.applyAsDouble(0);
        int next = 1;
        for (int law = 0; law < equations.laws(); law++) {
            viscous += term.applyAsDouble(next++);
            thermal += term.applyAsDouble(next++);
        }
        IntFunction<Complex> work =
                row -> Matrices.get(readings, row, 0).conjugate().multiply(Matrices.get(inputs, row, 0));
        int row = 0;
        for (OwnPort port : equations.ports()) {
            double sent = IntStream.range(row, row + port.basis().size())
                    .mapToDouble(index -> work.apply(index).getImaginary())
                    .sum();
            outflows.put(
                    port.name(),
                    term.applyAsDouble(next++)
                            - scale * equations.solid().port(port.name()).area() * sent);
            row += port.basis().size();
        }
        for (row += equations.rims().size(); row < inputs.numRows; row++) {
            supplied += work.apply(row).getReal() / 2;
        }
    }

    @Override
    public double viscous() {
        return viscous;
    }

    @Override
    public double thermal() {
        return thermal;
    }

    @Override
    public double outflow(String port) {
        return Objects.requireNonNull(outflows.get(port));
    }

    @Override
    public double supplied() {
        return supplied;
    }

    @Override
    public double radiated() {
        return 0;
    }

    @Override
    public double inFill() {
        return inFill;
    }
}
