package org.finback.solids.internal.face;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.spatial.Frame;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.port.LineSection;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.port.SectionModes;

/**
 * The section of a port that is a flat face.
 *
 * @param radius if it is joined to a round part, the line along which that part's functions are taken here
 */
public record FaceSection(String name, FlatFace face, Optional<LineSection> radius) implements Section {
    /** Polynomials of this degree give the first cut-on to four digits. */
    private static final int FOR_CUT_ON = 5;

    public FaceSection(String name, FlatFace face) {
        this(name, face, Optional.empty());
    }

    @Override
    public Frame frame() {
        return face.frame();
    }

    @Override
    public double width() {
        return face.rim().stream()
                .flatMap(List::stream)
                .map(Bounds::of)
                .reduce(Bounds::union)
                .orElseThrow()
                .width();
    }

    @Override
    public double area() {
        return radius.map(LineSection::area).orElse(face.area());
    }

    @Override
    public Point3 centre() {
        return face.frame().origin();
    }

    @Override
    public List<List<Point3>> rim() {
        return face.rim().stream()
                .map(chain -> chain.stream().map(face::position).toList())
                .toList();
    }

    @Override
    public boolean isDisc() {
        return face.ring().filter(ring -> ring.inner() == 0).isPresent();
    }

    /** It has no more modes than functions. */
    @Override
    public SectionModes modes(PortFunctions functions, boolean reversed, int count) {
        var basis = (FaceBasis) functions;
        FaceBasis.Modes higher = (basis.size() > 1 ? basis : FaceBasis.polynomials(face, FOR_CUT_ON)).higherModes();
        double[][] shapes = Stream.concat(Stream.of(basis.constant()), Arrays.stream(higher.shapes()))
                .limit(Math.min(count, basis.size()))
                .toArray(double[][]::new);
        return new SectionModes(
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(higher.cutOn()))
                        .toArray(),
                shapes,
                shapes);
    }

    @Override
    public Complex integral(PortFunctions functions, ZMatrixRMaj first, ZMatrixRMaj second, int row) {
        return radius.map(line -> line.integral(functions, first, second, row))
                .orElseGet(() -> IntStream.range(row, row + functions.size())
                        .mapToObj(index ->
                                Matrices.get(first, index, 0).conjugate().multiply(Matrices.get(second, index, 0)))
                        .reduce(Complex.ZERO, Complex::add)
                        .multiply(area()));
    }

    @Override
    public String identity() {
        return new Fingerprint()
                .addExactly(face.rim().stream()
                        .flatMap(List::stream)
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray())
                .finish();
    }
}
