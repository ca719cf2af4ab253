package org.finback.coupling.internal.ports;

import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Medium;
import org.finback.core.Screen;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.SitePort;
import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * A screen, as a part with no thickness and a port on each side, both in the functions of one site's port. With ζ = Z/(iωρ₀) and q the
 * flux out of its first side, p₁ − p₂ = ζq. So for each function on its own, q = (g₁ − g₂)/(2 + ikζ) and p₁ + p₂ = (g₁ + g₂)/ik.
 * A side branch is spread evenly over the port, with one pressure p = (g₁ + g₂)/(ik (2 + ρc/Z)).
 */
public final class ScreenPart implements PartModel {
    private final Screen screen;
    private final Medium medium;
    private final SitePort port;
    private final int size;
    private final String key;

    public ScreenPart(Screen screen, SitePort port, Medium medium) {
        this.screen = screen;
        this.medium = medium;
        this.port = port;
        size = port.size();
        key = new Fingerprint()
                .add(screen.toString())
                .add(medium.toString())
                .add(size)
                .addExactly(port.section().area())
                .finish();
    }

    /** Z, in Pa·s/m. */
    public Complex impedance(double frequency) {
        return screen.specificImpedance(medium, port.section().area(), frequency);
    }

    public Screen screen() {
        return screen;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public int connections() {
        return 2 * size;
    }

    @Override
    public PartResponse at(double frequency) {
        Complex mean = new Complex(0, -0.5 / medium.wavenumber(frequency));
        Complex relative = relativeImpedance(frequency);
        Complex through = screen.isBranch()
                ? mean.multiply(2)
                        .multiply(relative)
                        .divide(relative.multiply(2).add(1))
                : mean.multiply(2).divide(relative.add(2));
        var map = new ZMatrixRMaj(2 * size, 2 * size);
        for (int row = 0; row < 2 * size; row++) {
            Matrices.add(map, row, row, screen.isBranch() ? through : through.multiply(relative.add(1)));
            Matrices.add(map, row, (row + size) % (2 * size), through);
        }
        return PartResponse.of(map);
    }

    /** The power ∫ Re Z |v|²/2 that it absorbs, from its incoming data in one column. */
    public double absorbed(double frequency, ZMatrixRMaj incoming) {
        ZMatrixRMaj difference = Matrices.block(incoming, 0, 0, size, 1);
        Matrices.addScaled(screen.isBranch() ? 1 : -1, 0, Matrices.block(incoming, size, 0, size, 1), difference);
        Complex relative = relativeImpedance(frequency);
        double perVelocity = (screen.isBranch() ? relative.multiply(2).add(1) : relative.add(2)).abs()
                * 2
                * Math.PI
                * frequency
                * medium.density();
        return impedance(frequency).getReal()
                / 2
                * port.section()
                        .integral(port.basis(), difference, difference, 0)
                        .getReal()
                / (perVelocity * perVelocity);
    }

    /** ikζ, which is Z/ρc. */
    private Complex relativeImpedance(double frequency) {
        return impedance(frequency).divide(medium.density() * medium.soundSpeed());
    }
}
