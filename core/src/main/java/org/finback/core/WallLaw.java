package org.finback.core;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.Dependence;

/** The wall functions that are our own, and so are known by name. */
sealed interface WallLaw extends WallFunction, Dependence {
    String name();

    @Override
    default Optional<String> identity() {
        return Optional.of(name());
    }

    @Override
    default boolean dependsOnPlace() {
        return false;
    }

    @Override
    default Course course() {
        return Course.SMOOTH;
    }

    private static Complex inertia(WallPoint point) {
        return new Complex(0, 2 * Math.PI * point.frequency() * point.medium().density());
    }

    record Constant(Complex value) implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            return value;
        }

        @Override
        public String name() {
            return value.toString();
        }
    }

    /** A flat wall's c₁. */
    record Viscous() implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            double half = point.medium().viscousLayer(point.frequency()) / 2;
            return new Complex(half, -half);
        }

        @Override
        public String name() {
            return "viscous";
        }
    }

    /** A flat wall's c₂. */
    record Thermal() implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            Medium medium = point.medium();
            double k = point.wavenumber();
            double half = medium.thermalLayer(point.frequency()) * k * k * (medium.gamma() - 1) / 2;
            return new Complex(-half, half);
        }

        @Override
        public String name() {
            return "thermal";
        }
    }

    /** The c₂ of an impedance. */
    record Yielding(Spectrum impedance, boolean acoustic) implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            return inertia(point).divide(impedance.at(point.frequency()));
        }

        @Override
        public String name() {
            return "impedance " + impedance;
        }

        @Override
        public Course course() {
            return impedance.course();
        }

        @Override
        public boolean isInertial() {
            return true;
        }
    }

    /** The datum of a unit motion along the normal. */
    record Breathing() implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            return inertia(point);
        }

        @Override
        public String name() {
            return "normal";
        }

        @Override
        public boolean isInertial() {
            return true;
        }
    }

    /** The datum of a unit motion along a fixed direction: its part along the normal, or else along the tangent. */
    record Translation(Point direction, boolean tangential) implements WallLaw {
        @Override
        public Complex at(WallPoint point) {
            return inertia(point).multiply(-direction.dot(tangential ? point.tangent() : point.normal()));
        }

        @Override
        public String name() {
            return (tangential ? "sliding " : "along ") + direction;
        }

        @Override
        public boolean dependsOnPlace() {
            return true;
        }

        @Override
        public boolean isInertial() {
            return true;
        }
    }
}
