package org.finback.coupling.internal.ports;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.port.Section;
import org.finback.subdomains.internal.port.SectionModes;

/**
 * The map of an endless rigid duct. Its mode j has the amplitudes a coming in and b going out, and the
 * wavenumber β, so p = a + b = g/(i(β + k)) + 2βa/(β + k). A plane termination is the same with the plane mode alone.
 *
 * <p>That would force a flat profile on the flow of a part with exact boundary layers. There a plane termination has the other modes too,
 * with β = k − iκ²δ: those much wider than a layer meet the Robin condition, and those within it no load.
 */
public class EndlessDuct implements PartModel {
    /** The length of a stub, over its width. Along it the first mode across a slit falls by exp(−π/2), and the tenth to 1e-7. */
    public static final double STUB_LENGTH = 0.5;

    private final Medium medium;
    private final String key;
    private final boolean modal;
    private final double area;
    private final double stubLength;
    private final double[] cutOn;
    private final double[][] expansions;
    private final double[][] means;

    /** It may begin at the far end of a stub. The port is reversed if its part is mirrored in the device. */
    EndlessDuct(SitePort port, Medium medium, boolean modal, boolean stub, boolean reversed) {
        this.medium = medium;
        this.modal = modal;
        Section section = port.section();
        area = section.area();
        stubLength = stub ? STUB_LENGTH * section.width() : 0;
        key = new Fingerprint()
                .add(port.basis().name())
                .add(modal ? 1 : 0)
                .add(reversed ? 1 : 0)
                .add(medium.toString())
                .add(section.identity())
                .finish();
        SectionModes modes = section.modes(port.basis(), reversed, modal || port.size() > 1 ? 2 * port.size() + 8 : 1);
        cutOn = modes.cutOn();
        expansions = modes.expansions();
        means = modes.means();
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
        while (count < (modal ? means.length : 1) && cutOn[count] < wavenumber) {
            count++;
        }
        return count;
    }

    public Complex axialWavenumber(int mode, double wavenumber) {
        if (!modal) {
            return new Complex(
                    wavenumber, -cutOn[mode] * cutOn[mode] * medium.viscousLayer(wavenumber / medium.wavenumber(1)));
        }
        return along(cutOn[mode], wavenumber);
    }

    /** The wavenumber β of a mode along a rigid duct, with Im β ≤ 0. */
    public static Complex along(double cutOn, double wavenumber) {
        double square = (wavenumber - cutOn) * (wavenumber + cutOn);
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
