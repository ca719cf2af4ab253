package org.finback.examples;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.research.ExactField;

/** Case I: a waveguide that spirals out of a round cavity, as one smooth closed wall. */
final class Spiral implements Paper.Example {
    private static final double THICKNESS = 0.35;
    private static final double END = 5.5 * Math.PI;

    @Override
    public String name() {
        return "spiral";
    }

    /** A face of the coiled wall. It starts as a circle, and then opens out. */
    private static Point coil(double angle, double offset) {
        return Point.direction(angle).times(1.2 + offset + 0.2 * angle * angle / (angle + 3));
    }

    private static Device.Builder device(Wall wall) {
        Loop loop = Loop.from(coil(0, 0))
                .curve(angle -> coil(angle, 0), 0, END)
                .line(coil(END - 2 * Math.PI, THICKNESS))
                .curve(angle -> coil(-angle, THICKNESS), 2 * Math.PI - END, 0)
                .close()
                .rounded(0.15);
        return Device.builder()
                .name("A waveguide spiralling out of a round cavity")
                .medium(Paper.MEDIUM)
                .part("spiral", Outline.inside(List.of(loop)).withWalls(wall))
                .probe("cavity", new Point(0.3, -0.2))
                .probe("guide", coil(9, -0.35))
                .probe("end", coil(16, -0.4));
    }

    @Override
    public Paper.Solved solve(double tolerance) {
        return Paper.solve(
                device(Wall.lossy())
                        .pointSource(new Point(-0.4, 0.3), Complex.ONE)
                        .build(),
                tolerance);
    }

    @Override
    public Paper.Tested test(double tolerance) {
        var exact = ExactField.of(Geometry.PLANAR, List.of(new Point(5, 1), new Point(-4.5, 3)));
        return Paper.solve(device(exact.on(Wall.lossy())).build(), tolerance).against(exact);
    }
}
