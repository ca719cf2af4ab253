package org.finback.core;

import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.internal.wall.Dependence;
import org.finback.core.internal.wall.Dependence.Course;

/**
 * The condition on a wall: (c₁ pₛ)ₛ + c₂ p + ∂ₙp = f, or p = f if it is soft. The normal points out of the fluid and s
 * is the arc length. Where a wall with c₁ ≠ 0 ends, its derivative out of the end is h, by default 0.
 */
public final class Wall {
    private static final WallFunction ZERO = constant(Complex.ZERO);
    private static final Spectrum ONE = Spectrum.constant(Complex.ONE);
    private static final Wall RIGID = new Wall(Type.RIGID, ZERO, ZERO, ZERO, ZERO, ONE);
    private static final Wall BAFFLE = new Wall(Type.RIGID, ZERO, ZERO, ZERO, ZERO, ONE);
    private static final Wall BEHIND = new Wall(Type.RIGID, ZERO, ZERO, ZERO, ZERO, ONE);
    private static final Wall THERMOVISCOUS = new Wall(Type.THERMOVISCOUS, ZERO, ZERO, ZERO, ZERO, ONE);
    private static final Wall SOFT = new Wall(Type.SOFT, ZERO, ZERO, ZERO, ZERO, ONE);
    private static final Wall LOSSY =
            new Wall(Type.LOSSY, new WallLaw.Viscous(), new WallLaw.Thermal(), ZERO, ZERO, ONE);

    private final Type type;
    private final WallFunction c1;
    private final WallFunction c2;
    private final WallFunction f;
    private final WallFunction h;
    private final Spectrum drive;

    /** Shared by walls that differ in their motion alone. */
    private final Object lineage;

    /** The law that gives c₁ and c₂. */
    public enum Type {
        /** Viscous and thermal boundary layers. */
        LOSSY,
        /** No loss: ∂ₙp = f. */
        RIGID,
        /** Pressure release: p = f. */
        SOFT,
        /** Locally reacting, with a specific impedance. */
        IMPEDANCE,
        /** Coefficients given outright. */
        GENERALIZED,
        /** The layers solved exactly, at any gap and corner. Operators take the place of c₁ and c₂, which are zero. */
        THERMOVISCOUS
    }

    private Wall(Type type, WallFunction c1, WallFunction c2, WallFunction f, WallFunction h, Spectrum drive) {
        this(type, c1, c2, f, h, drive, new Object());
    }

    private Wall(
            Type type,
            WallFunction c1,
            WallFunction c2,
            WallFunction f,
            WallFunction h,
            Spectrum drive,
            Object lineage) {
        this.lineage = lineage;
        this.type = type;
        this.c1 = c1;
        this.c2 = c2;
        this.f = f;
        this.h = h;
        this.drive = drive;
    }

    /** Returns a hard, isothermal wall: c₁ = δ_V (1 − i)/2 and c₂ = δ_T k² (γ − 1)(i − 1)/2. */
    public static Wall lossy() {
        return LOSSY;
    }

    /**
     * Returns a hard, isothermal wall with no slip, whose layers may be of any thickness beside gaps and corners. It gives the
     * linearized Navier-Stokes equations with heat conduction, up to terms in (kδ)². A device that has one is solved to a
     * tolerance of no less than 1e-4.
     */
    public static Wall thermoviscous() {
        return THERMOVISCOUS;
    }

    /** Returns a hard wall with no loss. */
    public static Wall rigid() {
        return RIGID;
    }

    /** Returns a wall on which the pressure is zero. */
    public static Wall soft() {
        return SOFT;
    }

    /** Returns a wall of specific impedance Z in Pa·s/m: c₁ = 0 and c₂ = iωρ/Z. */
    public static Wall impedance(Spectrum impedance) {
        if (impedance.values().stream().anyMatch(value -> value.abs() == 0)) {
            throw new InputException("the impedance is zero", "Use a soft wall for that");
        }
        return new Wall(Type.IMPEDANCE, ZERO, new WallLaw.Yielding(impedance, false), ZERO, ZERO, ONE);
    }

    /** Returns a wall with an acoustic impedance in Pa·s/m³, which is spread over all the edges of a part that have this very wall. */
    public static Wall acousticImpedance(Spectrum impedance) {
        Wall specific = impedance(impedance);
        return new Wall(Type.IMPEDANCE, ZERO, new WallLaw.Yielding(impedance, true), ZERO, ZERO, specific.drive);
    }

    /**
     * Returns this wall as it is in a part, given its area there and the direction of each driver in the part's drawing.
     *
     * @hidden
     */
    public Wall placed(DoubleSupplier area, Function<String, Point> directions) {
        WallFunction law = c2 instanceof WallLaw.Yielding yielding && yielding.acoustic()
                ? new WallLaw.Yielding(yielding.impedance().times(area.getAsDouble()), false)
                : c2;
        WallFunction datum = drive.driver()
                .<WallFunction>map(name -> new WallLaw.Translation(directions.apply(name), false))
                .orElse(f);
        return needsPlacing() ? new Wall(type, c1, law, datum, h, drive, lineage) : this;
    }

    /**
     * Returns whether it depends on its part's size or place.
     *
     * @hidden
     */
    public boolean needsPlacing() {
        return drive.driver().isPresent() || (c2 instanceof WallLaw.Yielding yielding && yielding.acoustic());
    }

    /**
     * Returns what stands for a baffle in a region: a stretch of its plane, or an edge that closes the loop behind that.
     *
     * @hidden
     */
    public static Wall baffle(boolean behind) {
        return behind ? BEHIND : BAFFLE;
    }

    /** Returns a wall with constant coefficients: c₁ in m, c₂ in 1/m and f in Pa/m. */
    public static Wall generalized(Complex c1, Complex c2, Complex f) {
        return generalized(constant(c1), constant(c2), constant(f));
    }

    /** Returns a wall whose coefficients may vary along it. Make those that do not with {@link #constant}. */
    public static Wall generalized(WallFunction c1, WallFunction c2, WallFunction f) {
        return new Wall(Type.GENERALIZED, c1, c2, f, ZERO, ONE);
    }

    /** Returns a coefficient or datum that is the same everywhere and at every frequency. */
    public static WallFunction constant(Complex value) {
        // Adding zero turns −0 into 0, so that equal values have equal names.
        Complex checked = Spectrum.constant(value).at(0).add(Complex.ZERO);
        return new WallLaw.Constant(checked);
    }

    /** Returns this wall moving along its normal, into the fluid, at a velocity in m/s: f = iωρv. */
    public Wall moving(double velocity) {
        return moving(Spectrum.constant(new Complex(velocity)));
    }

    /** Returns this wall moving along its normal, into the fluid, at a velocity that depends on frequency. */
    public Wall moving(Spectrum velocity) {
        return driven(new WallLaw.Breathing(), velocity);
    }

    /** Returns this wall moving as a rigid body, in a direction of its component's own coordinates. */
    public Wall moving(Spectrum velocity, Point direction) {
        if (!(direction.norm() > 0) || Double.isInfinite(direction.norm())) {
            throw new InputException("the direction of motion is " + direction, "Give a finite, non-zero vector");
        }
        return driven(new WallLaw.Translation(direction.unit(), false), velocity);
    }

    /** Returns this wall with the right-hand side f, and the derivative h out of both ends of each of its curves. */
    public Wall withData(WallFunction newF, WallFunction newH) {
        return new Wall(type, c1, c2, newF, newH, ONE);
    }

    private Wall driven(WallFunction unitDatum, Spectrum velocity) {
        if (type == Type.SOFT) {
            throw new InputException("a soft wall cannot be given a velocity", "Use a rigid or a lossy wall");
        }
        return new Wall(type, c1, c2, unitDatum, ZERO, velocity, lineage);
    }

    /** Returns the law that gives c₁ and c₂. */
    public Type type() {
        return type;
    }

    /** Returns the coefficient of the surface Laplacian. */
    public WallFunction c1() {
        return c1;
    }

    /** Returns the coefficient of the pressure. */
    public WallFunction c2() {
        return c2;
    }

    /** Returns the right-hand side for a {@link #drive} of 1. */
    public WallFunction f() {
        return f;
    }

    /** Returns the derivative out of an end, for a {@link #drive} of 1. */
    public WallFunction h() {
        return h;
    }

    /** Returns the factor on f and h: the velocity of a moving wall, and otherwise 1. */
    public Spectrum drive() {
        return drive;
    }

    /**
     * Returns whether a function is known to be the same all along a wall.
     *
     * @hidden
     */
    public static boolean isUniform(WallFunction function) {
        return !Dependence.dependsOnPlace(function);
    }

    /**
     * Returns whether a function is known to be zero.
     *
     * @hidden
     */
    public static boolean isZero(WallFunction function) {
        return function instanceof WallLaw.Constant
                ? function.equals(ZERO)
                : function.identity().equals(ZERO.identity());
    }

    /**
     * Returns whether c₂ is read from a table, and so has kinks as a function of frequency.
     *
     * @hidden
     */
    public boolean isTabulated() {
        return Dependence.course(c2) == Course.KINKED;
    }

    /**
     * Returns the same condition, with the size of a constant f moved into the drive.
     *
     * @hidden
     */
    public Wall withUnitDatum() {
        return f instanceof WallLaw.Constant datum && !isZero(f) && isZero(h)
                ? new Wall(type, c1, c2, constant(Complex.ONE), h, Spectrum.constant(datum.value()), lineage)
                : this;
    }

    /**
     * Returns what this wall shares with those that differ from it in their motion alone, and with no others.
     *
     * @hidden
     */
    public Object lineage() {
        return lineage;
    }

    /**
     * Returns the counterpart of f along the tangent, for a wall that moves as one body.
     *
     * @hidden
     */
    public WallFunction sliding() {
        return f instanceof WallLaw.Translation motion ? new WallLaw.Translation(motion.direction(), true) : ZERO;
    }

    /**
     * Returns another wall's law with this wall's motion.
     *
     * @hidden
     */
    public Wall withLawOf(Wall other) {
        return new Wall(other.type, other.c1, other.c2, f, ZERO, drive, lineage);
    }

    @Override
    public String toString() {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
