package org.finback.core;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.LayerShare;

/** A fill's density and bulk modulus. The medium's ν and ν/Pr enter through its layers, as ωδ²/2. */
sealed interface FillLaw {
    Complex density(Medium medium, double frequency);

    Complex bulkModulus(Medium medium, double frequency);

    String label();

    default Optional<String> doubt(double lowest, double highest) {
        return Optional.empty();
    }

    private static double stiffness(Medium medium) {
        return medium.density() * medium.soundSpeed() * medium.soundSpeed();
    }

    /** Stands for a passage until the shape is known. */
    record Narrow() implements FillLaw {
        @Override
        public Complex density(Medium medium, double frequency) {
            throw sizeless();
        }

        @Override
        public Complex bulkModulus(Medium medium, double frequency) {
            throw sizeless();
        }

        @Override
        public String label() {
            return "narrow passage";
        }

        private static InputException sizeless() {
            return new InputException(
                    "a narrow fill has no size until it fills a duct, a bend or a tube", "Ask a slit or a capillary");
        }
    }

    /** ρ = ρ₀/(1 − F(ν)) and K = ρ₀c²/(1 + (γ − 1) F(ν/Pr)). A slit's radius is half its gap. */
    record Passage(LayerShare section, double radius) implements FillLaw {
        @Override
        public Complex density(Medium medium, double frequency) {
            return new Complex(medium.density()).divide(section.left(radius, medium.viscousLayer(frequency)));
        }

        @Override
        public Complex bulkModulus(Medium medium, double frequency) {
            return new Complex(stiffness(medium))
                    .divide(section.left(radius, medium.thermalLayer(frequency))
                            .multiply(1 - medium.gamma())
                            .add(medium.gamma()));
        }

        @Override
        public String label() {
            return section == LayerShare.SLIT ? "narrow slit" : "capillary";
        }
    }

    /** With y = f/σ: Z/ρ₀c = 1 + (0.070 − 0.107i) y^−0.632 and kc/ω = 1 + (0.109 − 0.160i) y^−0.618. */
    record Miki(double resistivity) implements FillLaw {

        /** Miki fitted his formulas for f/σ from this to 1, in SI units. */
        private static final double LEAST_RATIO = 0.01;

        @Override
        public Complex density(Medium medium, double frequency) {
            return impedance(frequency).multiply(slowness(frequency)).multiply(medium.density());
        }

        @Override
        public Complex bulkModulus(Medium medium, double frequency) {
            return impedance(frequency).divide(slowness(frequency)).multiply(stiffness(medium));
        }

        private Complex impedance(double frequency) {
            return new Complex(0.070, -0.107)
                    .multiply(StrictMath.pow(frequency / resistivity, -0.632))
                    .add(1);
        }

        private Complex slowness(double frequency) {
            return new Complex(0.109, -0.160)
                    .multiply(StrictMath.pow(frequency / resistivity, -0.618))
                    .add(1);
        }

        @Override
        public String label() {
            return "fibres (Miki)";
        }

        @Override
        public Optional<String> doubt(double lowest, double highest) {
            return lowest >= LEAST_RATIO * resistivity && highest <= resistivity
                    ? Optional.empty()
                    : Optional.of(String.format(
                            Locale.ROOT,
                            "Miki's law was fitted from %.0f to %.0f Hz for this flow resistivity, and is extrapolated beyond. A fill of type jca has no such limits.",
                            LEAST_RATIO * resistivity,
                            resistivity));
        }
    }

    /**
     * ρ = (τρ₀/φ) [1 + σφ/(iωρ₀τ) · √(1 + 4iτ²ρ₀²νω/(σΛφ)²)] and K = (ρ₀c²/φ)/(γ − (γ − 1)/H), where
     * H = 1 + 8ν/(iω Pr Λ′²) · √(1 + iω Pr Λ′²/16ν).
     */
    record Jca(double resistivity, double porosity, double tortuosity, double viscousLength, double thermalLength)
            implements FillLaw {
        @Override
        public Complex density(Medium medium, double frequency) {
            double drag = resistivity * porosity / (2 * Math.PI * frequency * medium.density() * tortuosity);
            double ratio = medium.viscousLayer(frequency) / (drag * viscousLength);
            return relaxation(drag, 2 * ratio * ratio).multiply(tortuosity * medium.density() / porosity);
        }

        @Override
        public Complex bulkModulus(Medium medium, double frequency) {
            double drag = 4 * Math.pow(medium.thermalLayer(frequency) / thermalLength, 2);
            return new Complex(stiffness(medium) / porosity)
                    .divide(relaxation(drag, 1 / (2 * drag))
                            .reciprocal()
                            .multiply(1 - medium.gamma())
                            .add(medium.gamma()));
        }

        private static Complex relaxation(double drag, double inertia) {
            return new Complex(1, inertia)
                    .sqrt()
                    .multiply(new Complex(0, -drag))
                    .add(1);
        }

        @Override
        public String label() {
            return "porous material (JCA)";
        }
    }

    record Fluid(Medium medium) implements FillLaw {
        @Override
        public Complex density(Medium ambient, double frequency) {
            return new Complex(medium.density());
        }

        @Override
        public Complex bulkModulus(Medium ambient, double frequency) {
            return new Complex(stiffness(medium));
        }

        @Override
        public String label() {
            return "other fluid";
        }

        @Override
        public Optional<String> doubt(double lowest, double highest) {
            return medium.warnings().stream().findFirst();
        }
    }
}
