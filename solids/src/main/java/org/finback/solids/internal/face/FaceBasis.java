package org.finback.solids.internal.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.finback.core.Point;
import org.finback.core.internal.algebra.RealVectors;
import org.finback.core.internal.parallel.Lazy;
import org.finback.subdomains.internal.port.PortFunctions;

/**
 * Polynomials on a flat face, each with a mean square of 1 and orthogonal to the others. The first is the constant. Only arithmetic and square
 * roots choose them, so every machine finds the same ones.
 */
public final class FaceBasis implements PortFunctions {
    /** A generator of which less than this share is new on the face is left out, as on a narrow ring. */
    private static final double INDEPENDENT = 1e-6;

    /** The step of a central difference, as a share of the face's size. */
    private static final double STEP = 1e-5;

    private final FlatFace face;
    private final int degree;
    private final int order;
    private final Generators generators;

    /** Each function's coefficients in the generators, which end with its own. */
    private final List<double[]> functions = new ArrayList<>();

    private final Lazy<Modes> modes = new Lazy<>(this::findModes);

    /**
     * The modes of a rigid duct of the face's outline, as nearly as the functions can give them.
     *
     * @param cutOn rising
     * @param shapes each one's coefficients
     */
    public record Modes(double[] cutOn, double[][] shapes) {}

    private FaceBasis(FlatFace face, int degree, int order) {
        this.face = face;
        this.degree = degree;
        this.order = order;
        generators = new Generators(face, degree, order);
        FaceRule rule = rule();
        double[][] values = new double[generators.size()][rule.size()];
        for (int point = 0; point < rule.size(); point++) {
            double[] all = generators.at(rule.points().get(point));
            for (int index = 0; index < all.length; index++) {
                values[index][point] = all[index] * Math.sqrt(rule.weights()[point] / face.area());
            }
        }
        List<double[]> chosen = new ArrayList<>();
        for (int index = 0; index < values.length; index++) {
            double[] coefficients = new double[index + 1];
            coefficients[index] = 1;
            orthogonalize(values[index], coefficients, chosen);
        }
    }

    /** All polynomials up to a degree. */
    public static FaceBasis polynomials(FlatFace face, int degree) {
        return new FaceBasis(face, degree, 0);
    }

    /** On a round face, the polynomials of under some order in the radius, and then those up to a degree that vary round its axis. */
    public static FaceBasis round(FlatFace face, int order, int degree) {
        return new FaceBasis(face, degree, order);
    }

    /** Gram and Schmidt's method, twice over. */
    private void orthogonalize(double[] values, double[] coefficients, List<double[]> chosen) {
        double before = Math.sqrt(RealVectors.dot(values, values));
        for (int pass = 0; pass < 2 * chosen.size(); pass++) {
            int earlier = pass % chosen.size();
            double share = RealVectors.dot(values, chosen.get(earlier));
            subtract(share, chosen.get(earlier), values);
            subtract(share, functions.get(earlier), coefficients);
        }
        double norm = Math.sqrt(RealVectors.dot(values, values));
        if (norm > INDEPENDENT * before) {
            chosen.add(Arrays.stream(values).map(value -> value / norm).toArray());
            functions.add(Arrays.stream(coefficients).map(value -> value / norm).toArray());
        }
    }

    private static void subtract(double share, double[] source, double[] target) {
        for (int index = 0; index < source.length; index++) {
            target[index] -= share * source[index];
        }
    }

    public FlatFace face() {
        return face;
    }

    /** That of its highest polynomial. */
    public int degree() {
        return Math.max(degree, order - 1);
    }

    /** How many of its first functions depend on the radius alone. It is 0 for plain polynomials. */
    public int radial() {
        return generators.radial();
    }

    /** Their degrees in the radius are below this. */
    public int order() {
        return order;
    }

    public FaceRule rule() {
        return face.rule(degree() + 1);
    }

    public double[] at(Point point) {
        double[] raw = generators.at(point);
        double[] values = new double[functions.size()];
        for (int index = 0; index < values.length; index++) {
            double[] coefficients = functions.get(index);
            for (int generator = 0; generator < coefficients.length; generator++) {
                values[index] += coefficients[generator] * raw[generator];
            }
        }
        return values;
    }

    /** The mean over the face of each of its functions times each of some others: [own][other]. */
    public DMatrixRMaj means(Function<Point, double[]> others) {
        FaceRule rule = rule();
        var means = new DMatrixRMaj(size(), others.apply(rule.points().get(0)).length);
        for (int point = 0; point < rule.size(); point++) {
            addProducts(
                    rule.weights()[point] / face.area(),
                    at(rule.points().get(point)),
                    others.apply(rule.points().get(point)),
                    means);
        }
        return means;
    }

    private static void addProducts(double weight, double[] rows, double[] columns, DMatrixRMaj sum) {
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                sum.data[row * columns.length + column] += weight * rows[row] * columns[column];
            }
        }
    }

    /** Of a round basis, those that vary round the axis. Of any other, all but the plane wave. */
    public Modes higherModes() {
        return modes.get();
    }

    /** By the method of Rayleigh and Ritz. */
    private Modes findModes() {
        int first = Math.max(1, radial());
        int count = size() - first;
        if (count == 0) {
            return new Modes(new double[0], new double[0][]);
        }
        var stiffness = new DMatrixRMaj(count, count);
        FaceRule rule = rule();
        double step = STEP * face.radius();
        for (int point = 0; point < rule.size(); point++) {
            for (Point along : List.of(new Point(step, 0), new Point(0, step))) {
                double[] ahead = at(rule.points().get(point).plus(along));
                double[] behind = at(rule.points().get(point).minus(along));
                double[] slopes = IntStream.range(first, size())
                        .mapToDouble(index -> (ahead[index] - behind[index]) / (2 * step))
                        .toArray();
                addProducts(rule.weights()[point] / face.area(), slopes, slopes, stiffness);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, true, true);
        if (!eigen.decompose(stiffness)) {
            throw new IllegalStateException("The modes of a port were not found.");
        }
        List<Integer> rising = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(mode -> eigen.getEigenvalue(mode).real))
                .toList();
        return new Modes(
                rising.stream()
                        .mapToDouble(mode -> Math.sqrt(eigen.getEigenvalue(mode).real))
                        .toArray(),
                rising.stream()
                        .map(mode -> IntStream.range(0, size())
                                .mapToDouble(index -> index < first
                                        ? 0
                                        : eigen.getEigenVector(mode).get(index - first))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** It tells apart the bases of one face, and no more. */
    @Override
    public String name() {
        return "face " + degree + " " + order + " " + size();
    }

    @Override
    public int size() {
        return functions.size();
    }

    /** The second side of a joint takes the first side's functions at the same points of space, so no sign changes. */
    @Override
    public boolean isOdd(int function) {
        return false;
    }

    @Override
    public double[] constant() {
        double[] constant = new double[size()];
        constant[0] = 1;
        return constant;
    }
}
