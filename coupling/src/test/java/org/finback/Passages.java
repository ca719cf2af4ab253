package org.finback;

import org.apache.commons.math3.complex.Complex;
import org.finback.core.Medium;

/** Transfer matrices of passages and sheets, written from the textbooks and apart from the code under test. */
final class Passages {
    static final double SPEED = 343.2;
    static final double DENSITY = 1.2;
    static final double VISCOSITY = 1.5e-5;
    static final double PRANDTL = 0.71;
    static final double GAMMA = 1.4;
    static final Medium AIR = Medium.of(SPEED, DENSITY, VISCOSITY, PRANDTL, GAMMA);

    private Passages() {}

    /** (p, ρ₀cv) before is this matrix times that behind. */
    record Transfer(Complex a, Complex b, Complex c, Complex d) {
        Transfer then(Transfer next) {
            return new Transfer(
                    a.multiply(next.a).add(b.multiply(next.c)),
                    a.multiply(next.b).add(b.multiply(next.d)),
                    c.multiply(next.a).add(d.multiply(next.c)),
                    c.multiply(next.b).add(d.multiply(next.d)));
        }

        /** The largest error of a device with the terminals "in" and "out". */
        double error(Scattering found) {
            Complex sum = a.add(b).add(c).add(d);
            return Math.max(
                    found.get("out", "in").subtract(new Complex(2).divide(sum)).abs(),
                    found.get("in", "in")
                            .subtract(a.add(b).subtract(c).subtract(d).divide(sum))
                            .abs());
        }
    }

    static Transfer sheet(Complex impedance) {
        return new Transfer(Complex.ONE, impedance.divide(DENSITY * SPEED), Complex.ZERO, Complex.ONE);
    }

    static Transfer layer(Complex density, Complex modulus, double length, double frequency) {
        Complex slowness = density.divide(modulus).sqrt();
        Complex phase = slowness.multiply(2 * Math.PI * frequency * length);
        Complex impedance = slowness.multiply(modulus).divide(DENSITY * SPEED);
        return new Transfer(
                phase.cos(),
                phase.sin().multiply(Complex.I).multiply(impedance),
                phase.sin().multiply(Complex.I).divide(impedance),
                phase.cos());
    }

    static Transfer air(double length, double frequency) {
        return layer(new Complex(DENSITY), new Complex(DENSITY * SPEED * SPEED), length, frequency);
    }

    /** After Zwikker and Kosten. A slit's radius is half its gap. */
    static Transfer passage(boolean round, double radius, double length, double frequency) {
        return layer(
                new Complex(DENSITY).divide(Complex.ONE.subtract(share(round, radius, VISCOSITY, frequency))),
                new Complex(DENSITY * SPEED * SPEED)
                        .divide(share(round, radius, VISCOSITY / PRANDTL, frequency)
                                .multiply(GAMMA - 1)
                                .add(1)),
                length,
                frequency);
    }

    /** tanh z/z, or 2 I₁(z)/(z I₀(z)) with I_n = ∫ exp(z cos φ) cos nφ dφ/π by the midpoint rule. */
    static Complex share(boolean round, double radius, double diffusivity, double frequency) {
        Complex z = new Complex(0, 2 * Math.PI * frequency / diffusivity).sqrt().multiply(radius);
        if (!round) {
            return z.tanh().divide(z);
        }
        Complex zeroth = Complex.ZERO;
        Complex first = Complex.ZERO;
        for (int point = 0; point < 400; point++) {
            double cosine = Math.cos(Math.PI * (point + 0.5) / 400);
            Complex term = z.multiply(cosine - 1).exp();
            zeroth = zeroth.add(term);
            first = first.add(term.multiply(cosine));
        }
        return first.multiply(2).divide(z.multiply(zeroth));
    }
}
