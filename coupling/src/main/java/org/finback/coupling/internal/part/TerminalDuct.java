package org.finback.coupling.internal.part;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Division;
import org.finback.coupling.internal.layout.Layout;
import org.finback.kernels.internal.space.DuctModes;
import org.finback.kernels.internal.space.Space;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.port.PortBasis;

/**
 * A terminal, as the map of an endless rigid duct. Its mode j has the amplitudes a coming in and b going out, and the
 * wavenumber β, so p = a + b = g/(i(β + k)) + 2βa/(β + k). A plane termination is the same with the plane mode alone.
 *
 * <p>That would force a flat profile on the flow of a part with exact boundary layers. There a plane termination has the other modes too,
 * with β = k − iκ²δ: those much wider than a layer meet the Robin condition, and those within it no load.
 */
public final class TerminalDuct implements PartModel {
    /** The length of the stub before a modal terminal, over its width. */
    public static final double STUB_LENGTH = 0.5;

    private final Medium medium;
    private final String key;
    private final Layout.Terminal terminal;
    private final int instance;
    private final int edge;
    private final double area;
    private final double stubLength;
    private final double[] cutOn;

    /** Each mode's coefficients in the port's basis. */
    private final double[][] expansions;

    /** The mean over the port's area of each mode times each function of the basis. */
    private final double[][] means;

    /** Takes the port as an edge of an instance's site, which runs backwards in the device if that is mirrored. */
    public TerminalDuct(Layout.Terminal terminal, int instance, PartSite site, int edge, boolean mirrored) {
        this.terminal = terminal;
        this.instance = instance;
        this.edge = edge;
        Curve line = site.contour().region().edge(edge).curve();
        double width = line.start().distance(line.end());
        area = site.area(edge);
        medium = site.conditions().medium();
        Space space = site.conditions().space();
        stubLength = terminal.modal() ? STUB_LENGTH * width : 0;
        PortBasis basis = site.basis(edge);
        key = new Fingerprint()
                .add(basis.name())
                .add(terminal.modal() ? 1 : 0)
                .add(mirrored ? 1 : 0)
                .add(site.conditions().geometry().name())
                .add(medium.toString())
                .addExactly(line.start().y())
                .addExactly(line.end().y())
                .addExactly(width)
                .finish();
        int count = terminal.modal() || basis.size() > 1 ? 2 * basis.size() + 8 : 1;
        DuctModes modes = space.modes(line, mirrored, count + 1);
        cutOn = modes.cutOn();
        expansions = new double[count][basis.size()];
        means = new double[count][basis.size()];
        Division fine = refined(basis.division(), count);
        double[][] functions = basis.valuesOn(fine);
        double[] nodes = PortBasis.nodes(fine);
        double[] weights = PortBasis.weights(fine);
        double[] shares = new double[nodes.length];
        Arrays.setAll(shares, node -> weights[node] * width * space.measure(line.point(nodes[node])) / area);
        for (int mode = 0; mode < count; mode++) {
            double[] values = modes.values(mode, nodes);
            double meanSquare = 0;
            for (int node = 0; node < nodes.length; node++) {
                meanSquare += shares[node] * values[node] * values[node];
            }
            for (int function = 0; function < functions.length; function++) {
                for (int node = 0; node < nodes.length; node++) {
                    double product = functions[function][node] * values[node] / Math.sqrt(meanSquare);
                    expansions[mode][function] += weights[node] * product;
                    means[mode][function] += shares[node] * product;
                }
            }
        }
    }

    /** Panels that hold at most two waves of the last mode. */
    private static Division refined(Division division, int modes) {
        double[] breaks = {0};
        for (int panel = 0; panel < division.panels(); panel++) {
            double from = division.breaks()[panel];
            double to = division.breaks()[panel + 1];
            int pieces = 1 + (int) ((to - from) * modes / 4);
            int known = breaks.length;
            breaks = Arrays.copyOf(breaks, known + pieces);
            for (int piece = 1; piece <= pieces; piece++) {
                breaks[known + piece - 1] = piece == pieces ? to : from + (to - from) * piece / pieces;
            }
        }
        int[] orders = new int[breaks.length - 1];
        Arrays.fill(orders, 24);
        return new Division(breaks, orders);
    }

    public Layout.Terminal terminal() {
        return terminal;
    }

    /** The instance on whose edge the condition is imposed. */
    public int instance() {
        return instance;
    }

    public int edge() {
        return edge;
    }

    /** In m², or m in the plane. */
    public double area() {
        return area;
    }

    /** The wavenumber above which the first higher mode propagates. */
    public double firstCutOn() {
        return cutOn[1];
    }

    /** The number of modes that carry power. */
    public int channels(double wavenumber) {
        int count = 0;
        while (count < (terminal.modal() ? means.length : 1) && cutOn[count] < wavenumber) {
            count++;
        }
        return count;
    }

    public Complex axialWavenumber(int mode, double wavenumber) {
        if (!terminal.modal()) {
            return new Complex(
                    wavenumber, -cutOn[mode] * cutOn[mode] * medium.viscousLayer(wavenumber / medium.wavenumber(1)));
        }
        double square = (wavenumber - cutOn[mode]) * (wavenumber + cutOn[mode]);
        return square >= 0 ? new Complex(Math.sqrt(square)) : new Complex(0, -Math.sqrt(-square));
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public int connections() {
        return means[0].length;
    }

    @Override
    public PartResponse at(double frequency) {
        double wavenumber = medium.wavenumber(frequency);
        int size = connections();
        var map = new ZMatrixRMaj(size, size);
        for (int mode = 0; mode < means.length; mode++) {
            Complex factor = admittance(mode, wavenumber);
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    double product = expansions[mode][row] * means[mode][column];
                    Matrices.add(map, row, column, product * factor.getReal(), product * factor.getImaginary());
                }
            }
        }
        return PartResponse.of(map);
    }

    /** Adds to a column of r the term of a mode that arrives at the device's port with an amplitude. */
    public void drive(int mode, Complex amplitude, double wavenumber, ZMatrixRMaj terms, int column) {
        Complex beta = axialWavenumber(mode, wavenumber);
        Complex factor =
                amplitude.multiply(advance(beta)).multiply(beta.multiply(2)).divide(beta.add(wavenumber));
        for (int row = 0; row < terms.numRows; row++) {
            Matrices.add(terms, row, column, factor.multiply(expansions[mode][row]));
        }
    }

    /** The amplitude with which a mode leaves the device's port, given the duct's incoming data and what was sent in. */
    public Complex outgoing(int mode, Complex amplitude, double wavenumber, ZMatrixRMaj incoming, int column) {
        Complex beta = axialWavenumber(mode, wavenumber);
        Complex data = Complex.ZERO;
        for (int row = 0; row < incoming.numRows; row++) {
            data = data.add(Matrices.get(incoming, row, column).multiply(means[mode][row]));
        }
        Complex reflected = amplitude
                .multiply(advance(beta))
                .multiply(beta.subtract(wavenumber))
                .divide(beta.add(wavenumber));
        return data.multiply(admittance(mode, wavenumber)).add(reflected).multiply(advance(beta));
    }

    private Complex admittance(int mode, double wavenumber) {
        return axialWavenumber(mode, wavenumber)
                .add(wavenumber)
                .multiply(Complex.I)
                .reciprocal();
    }

    /** Undoes the passage along the stub. */
    private Complex advance(Complex beta) {
        return beta.multiply(new Complex(0, stubLength)).exp();
    }
}
