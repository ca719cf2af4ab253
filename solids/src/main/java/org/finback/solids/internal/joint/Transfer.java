package org.finback.solids.internal.joint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Division;
import org.finback.core.internal.spatial.Frame;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.face.FlatFace;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * The way between a port's own functions and those of its joint.
 *
 * @param inward each of the joint's functions in the port's own, by [own][joint]
 * @param outward each of the port's functions in the joint's, by [joint][own]
 * @param areas the joint's area over the face's. A mesh of flat facets makes it differ a little from 1, and the volume flow is kept.
 * @param round the round part beyond it, if there is one
 * @param linked the places of those of its rims whose walls go on beyond it
 */
public record Transfer(
        OwnPort port,
        DMatrixRMaj inward,
        DMatrixRMaj outward,
        double areas,
        Optional<RoundNeighbour> round,
        List<Integer> linked) {
    /** Matrices that agree to this are the same. */
    private static final double SAME = 1e-9;

    /** For a port whose functions are the joint's. */
    public static Transfer none(OwnPort port) {
        DMatrixRMaj identity = CommonOps_DDRM.identity(port.basis().size());
        return new Transfer(port, identity, identity, 1, Optional.empty(), List.of());
    }

    /** For a port that takes another face's functions. The motion leads to that face's part. */
    public static Transfer following(OwnPort port, FaceBasis leader, Frame motion) {
        FlatFace face = port.basis().face();
        Frame across = motion.then(leader.face().frame().inverse());
        DMatrixRMaj inward =
                port.basis().means(point -> leader.at(FlatFace.coordinates(across.apply(face.position(point)))));
        // The constant must pass as it is, or the two meshes' small differences would act as a leak.
        IntStream.range(1, inward.numCols).forEach(column -> inward.set(0, column, 0));
        return new Transfer(
                port,
                inward,
                CommonOps_DDRM.transpose(inward, null),
                leader.face().area() / face.area(),
                Optional.empty(),
                List.of());
    }

    /** For a port that takes a round part's functions, which run along a line of radii. */
    public static Transfer round(
            OwnPort port, double area, PortBasis joint, LineSection radius, RoundNeighbour neighbour) {
        FaceBasis own = port.basis();
        var fine = new Division(
                joint.division().breaks(),
                Arrays.stream(joint.division().orders())
                        .map(order -> 1 + Math.max(order, own.order()))
                        .toArray());
        double[] nodes = PortBasis.nodes(fine);
        double[] weights = PortBasis.weights(fine);
        double[][] values = joint.valuesOn(fine);
        var inward = new DMatrixRMaj(own.size(), joint.size());
        var outward = new DMatrixRMaj(joint.size(), own.size());
        for (int node = 0; node < nodes.length; node++) {
            double distance = radius.line().point(nodes[node]).y();
            double[] functions = own.at(new Point(distance, 0));
            for (int row = 0; row < own.radial(); row++) {
                for (int column = 0; column < values.length; column++) {
                    double product = weights[node] * functions[row] * values[column][node];
                    inward.add(
                            row,
                            column,
                            product * distance / radius.line().point(0.5).y());
                    outward.add(column, row, product);
                }
            }
        }
        return new Transfer(port, inward, outward, radius.area() / area, Optional.of(neighbour), List.of());
    }

    public Transfer withLinked(List<Integer> rims) {
        return new Transfer(port, inward, outward, areas, round, rims);
    }

    /** By [rim][linked rim]. */
    ZMatrixRMaj linking() {
        var matrix = new ZMatrixRMaj(port.rims().size(), linked.size());
        IntStream.range(0, linked.size()).forEach(column -> matrix.set(linked.get(column), column, 1, 0));
        return matrix;
    }

    /** Whether its data depend on its own pressure. */
    boolean returns() {
        return areas != 1 || round.isPresent() || !linked.isEmpty();
    }

    /**
     * The data that come back for the port's own pressure. Modes that vary round a round part's axis leave by an endless duct, so for those
     * g = i(k − β)p. With a ratio s of the areas, the others have g = s g′ + ik(1 − s)p.
     */
    ZMatrixRMaj returned(double wavenumber) {
        FaceBasis basis = port.basis();
        ZMatrixRMaj matrix = round.isPresent()
                ? DuctWaves.matrix(
                        basis,
                        wavenumber,
                        along -> along.negate().add(wavenumber).multiply(Complex.I))
                : new ZMatrixRMaj(basis.size(), basis.size());
        IntStream.range(0, round.isPresent() ? basis.radial() : basis.size())
                .forEach(row -> Matrices.add(matrix, row, row, 0, wavenumber * (1 - areas)));
        return matrix;
    }

    String identity() {
        var print = new Fingerprint()
                .add(Math.round(areas / SAME))
                .add(inward.numCols)
                .add(linked.toString())
                .add(round.map(RoundNeighbour::identity).orElse(""));
        Arrays.stream(inward.data, 0, inward.getNumElements()).forEach(entry -> print.add(Math.round(entry / SAME)));
        return print.finish();
    }
}
