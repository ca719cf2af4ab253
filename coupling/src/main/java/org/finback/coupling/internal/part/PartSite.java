package org.finback.coupling.internal.part;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Contour;
import org.finback.subdomains.internal.identity.CanonicalPose;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.identity.Interior;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.problem.Conditions;
import org.finback.subdomains.internal.problem.Surroundings;

/**
 * The place in a device that a model must fill, in its canonical pose. The model's rows and columns are those of
 * {@code columns}, and the functions on its ports those of {@code surroundings}.
 *
 * @param part the name of the first part that has such a place
 * @param stub whether that is a terminal's stub, and no part of the user's
 * @param maps keeps what is costly to build
 */
public record PartSite(
        String part,
        boolean stub,
        Interior interior,
        Contour contour,
        Conditions conditions,
        Surroundings surroundings,
        Columns columns,
        MapSource maps) {
    /** Equal only for sites with the same shape, interior, medium and connections: the key of a model in closed form. */
    public String key() {
        var print = new Fingerprint()
                .add(CanonicalPose.name(contour.region()))
                .add(interior.identity())
                .add(conditions.geometry().name())
                .add(conditions.medium().toString());
        for (int edge = 0; edge < contour.region().edges().size(); edge++) {
            print.add(contour.region().edge(edge).isPort() ? basis(edge).name() : "")
                    .add(columns.corner(edge));
        }
        return print.finish();
    }

    public PortBasis basis(int port) {
        return Objects.requireNonNull(surroundings.bases().get(port));
    }

    /** A port's area: in m², or m in the plane. */
    public double area(int port) {
        Curve line = contour.region().edge(port).curve();
        return line.start().distance(line.end()) * conditions.space().measure(line.point(0.5));
    }

    /** ∫ ā b over a port's area, for the coefficients of a and b from some row of two columns on. */
    public Complex integral(int port, ZMatrixRMaj first, ZMatrixRMaj second, int row) {
        PortBasis basis = basis(port);
        Curve line = contour.region().edge(port).curve();
        double[][] values = basis.valuesOn(basis.division());
        double[] nodes = PortBasis.nodes(basis.division());
        double[] weights = PortBasis.weights(basis.division());
        Complex sum = Complex.ZERO;
        for (int node = 0; node < nodes.length; node++) {
            Complex a = Complex.ZERO;
            Complex b = Complex.ZERO;
            for (int mode = 0; mode < values.length; mode++) {
                a = a.add(Matrices.get(first, row + mode, 0).multiply(values[mode][node]));
                b = b.add(Matrices.get(second, row + mode, 0).multiply(values[mode][node]));
            }
            sum = sum.add(a.conjugate()
                    .multiply(b)
                    .multiply(weights[node]
                            * contour.length(port)
                            * conditions.space().measure(line.point(nodes[node]))));
        }
        return sum;
    }
}
