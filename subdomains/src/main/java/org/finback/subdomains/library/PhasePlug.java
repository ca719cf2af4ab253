package org.finback.subdomains.library;

import static org.finback.core.internal.text.Sizes.requireLess;
import static org.finback.core.internal.text.Sizes.requirePositive;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Spectrum;
import org.finback.core.Wall;
import org.finback.core.internal.text.Phrases;
import org.finback.subdomains.Assembly;
import org.finback.subdomains.Bend;
import org.finback.subdomains.Component;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;

/**
 * Builds a planar compression driver whose slots all have the same path length. Each slot is a circular arc that arrives
 * square to the throat. The slots' entries are evenly spaced across the diaphragm, which is curved so as to lie the same
 * gap behind each. Its apex is at the origin, it moves along +x, and the only port is {@code out}.
 */
public final class PhasePlug {
    private double width;
    private double gap;
    private int slots;
    private double slotWidth;
    private double length;
    private double throatWidth;
    private double throatLength;
    private Spectrum velocity = Spectrum.constant(Complex.ONE);
    private Wall walls = Wall.lossy();

    private PhasePlug() {}

    /** Begins a plug with lossy walls and a velocity of 1 m/s. The diaphragm, the slots and the throat must be set. */
    public static PhasePlug builder() {
        return new PhasePlug();
    }

    /** Sets the diaphragm's width and its distance along x from the slots. */
    public PhasePlug diaphragm(double newWidth, double newGap) {
        width = newWidth;
        gap = newGap;
        return this;
    }

    /** Sets the number of slots, their width and the length of their centre lines. */
    public PhasePlug slots(int count, double newWidth, double newLength) {
        slots = count;
        slotWidth = newWidth;
        length = newLength;
        return this;
    }

    /** Sets the size of the duct in which the slots meet. */
    public PhasePlug throat(double newWidth, double newLength) {
        throatWidth = newWidth;
        throatLength = newLength;
        return this;
    }

    /** Sets the diaphragm's velocity, in m/s. */
    public PhasePlug velocity(Spectrum newVelocity) {
        velocity = newVelocity;
        return this;
    }

    /** Sets all walls, the diaphragm's surface included. */
    public PhasePlug walls(Wall newWalls) {
        walls = newWalls;
        return this;
    }

    /** Returns the parts {@code chamber}, {@code slot1} to {@code slotN} from the lowest y up, and {@code throat}. */
    public Assembly build() {
        check();
        double rim = turning(1);
        double plane = gap + length;
        Loop.Path chamber = Loop.from(face(rim))
                .line(diaphragm(rim))
                .curve(this::diaphragm, rim, -rim)
                .wall(walls.moving(velocity, new Point(1, 0)))
                .line(face(-rim));
        Loop.Path throat = Loop.from(new Point(plane, -throatWidth / 2));
        List<Component> channels = new ArrayList<>();
        for (int index = 0; index < slots; index++) {
            double share = (2.0 * index + 1 - slots) / slots;
            double angle = turning(share);
            Point across = new Point(Math.sin(angle), Math.cos(angle)).times(slotWidth / 2);
            chamber.line(face(angle).minus(across))
                    .port(PlugParts.slot(index), face(angle).plus(across));
            double exit = share * throatWidth / 2;
            throat.line(new Point(plane, exit - slotWidth / 2))
                    .port(PlugParts.slot(index), new Point(plane, exit + slotWidth / 2));
            channels.add(
                    angle == 0
                            ? new Duct(slotWidth, length, walls)
                            : new Bend(slotWidth, length / Math.abs(angle), angle, walls));
        }
        throat.line(new Point(plane, throatWidth / 2))
                .line(new Point(plane + throatLength, throatWidth / 2))
                .port("out", new Point(plane + throatLength, -throatWidth / 2));
        return PlugParts.assemble(
                ProfileTables.inside(chamber, "gap", "Widen the gap, or make the slots narrower or longer")
                        .withWalls(walls),
                channels,
                ProfileTables.inside(throat, "throat_length", "Give the throat less extreme proportions")
                        .withWalls(walls));
    }

    private void check() {
        requirePositive("width", width);
        requirePositive("gap", gap);
        PlugParts.checkCount(slots);
        requirePositive("length", length);
        requireLess("throat_width", throatWidth, "the diaphragm's width", width);
        requirePositive("throat_length", throatLength);
        requireLess("slot_width", slotWidth, "a slot's share of the throat", throatWidth / slots);
        double shortest = (width - throatWidth) / 2 / sideways(Math.PI / 2);
        if (length <= shortest) {
            throw new InputException(
                            "slots " + Phrases.length(length)
                                    + " long cannot fan out from the throat to the diaphragm's width",
                            "Make them longer than " + Phrases.length(shortest))
                    .at("length");
        }
    }

    /** The angle by which the slot turns that lies at a share of the half width, from −1 to 1. */
    private double turning(double share) {
        double shift = Math.abs(share) * (width - throatWidth) / 2 / length;
        return share == 0 ? 0 : Math.copySign(Roots.between(0, 2, angle -> sideways(angle) - shift), share);
    }

    /** The entry of a slot that turns by an angle. */
    private Point face(double angle) {
        return diaphragm(angle).plus(new Point(gap, 0));
    }

    private Point diaphragm(double angle) {
        return new Point(length * (1 - sinc(angle)), length * sideways(angle) * width / (width - throatWidth));
    }

    /** (1 − cos θ)/θ: how far an arc of unit length moves sideways. */
    private static double sideways(double angle) {
        return Math.sin(angle / 2) * sinc(angle / 2);
    }

    private static double sinc(double angle) {
        return angle == 0 ? 1 : Math.sin(angle) / angle;
    }
}
