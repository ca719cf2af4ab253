package org.finback;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.readings.DeviceField;

/**
 * A device's field at one frequency. The tolerance holds at the device's probes, and at other points that are well clear
 * of walls and joints; declare a point as a probe to have it hold there too.
 */
public final class Solution {
    private final Sweep sweep;
    private final int index;
    private final Lazy<DeviceField> field;

    Solution(Sweep sweep, int index, Lazy<DeviceField> field) {
        this.sweep = sweep;
        this.index = index;
        this.field = field;
    }

    /** Returns the frequency in Hz. */
    public double frequency() {
        return sweep.frequencies().get(index);
    }

    /** Returns the total pressure at a probe, in Pa. */
    public Complex pressure(String probe) {
        return sweep.pressure(index, probe);
    }

    /** Returns the total pressure at a point of the fluid, which may lie on a wall or a joint. */
    public Complex pressure(Point point) {
        return field.get().pressure(Point3.of(point));
    }

    /** Returns that at a point of a device in space. */
    public Complex pressure(Point3 point) {
        return inSpace().pressure(point);
    }

    /** Returns the total pressure at many points, far sooner than one by one; it is NaN in solid. */
    public List<Complex> pressures(List<Point> points) {
        return field.get().pressures(points.stream().map(Point3::of).toList());
    }

    /** Returns those at many points of a device in space. */
    public List<Complex> pressuresInSpace(List<Point3> points) {
        return inSpace().pressures(points);
    }

    /** Returns the velocity at a point of the fluid. As a derivative, it has a digit or two fewer than the pressure. */
    public Velocity velocity(Point point) {
        List<Complex> velocity = field.get().velocity(Point3.of(point));
        return new Velocity(velocity.get(0), velocity.get(1));
    }

    /** Returns that at a point of a device in space. */
    public Velocity3 velocity(Point3 point) {
        List<Complex> velocity = inSpace().velocity(point);
        return new Velocity3(velocity.get(0), velocity.get(1), velocity.get(2));
    }

    /**
     * Returns the far field in open air, at an angle in radians from the x axis. At a distance r from the origin the
     * pressure, less any incident plane waves, tends to this times exp(−ikr)/√r, or exp(−ikr)/r for a body of revolution and in space.
     * Behind a baffle it is zero.
     */
    public Complex farField(double angle) {
        return farField(new double[] {angle}).get(0);
    }

    /** Returns the far field at many angles, far sooner than one by one. */
    public List<Complex> farField(double[] angles) {
        return field.get()
                .farField(Arrays.stream(angles)
                        .mapToObj(angle -> Point3.of(Point.direction(angle)))
                        .toList());
    }

    /** Returns the far field of a device in space in some directions, which may be vectors of any length but zero. */
    public List<Complex> farFieldInSpace(List<Point3> directions) {
        return inSpace().farField(directions.stream().map(Point3::unit).toList());
    }

    private DeviceField inSpace() {
        if (sweep.device().geometry() != Geometry.SPATIAL) {
            throw new InputException(
                    "the device is drawn in a plane", "Give points with two coordinates, and directions as angles");
        }
        return field.get();
    }

    /** Returns where the power goes. */
    public PowerBalance power() {
        return new PowerBalance(field.get());
    }

    /** Returns the scattering parameters. */
    public Scattering scattering() {
        return sweep.scattering(index);
    }

    /** Returns the warnings of the sweep that this belongs to. */
    public List<String> warnings() {
        return sweep.warnings();
    }
}
