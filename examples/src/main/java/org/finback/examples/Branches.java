package org.finback.examples;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;
import org.finback.subdomains.research.ExactField;

/** Three curved lossy guides from a rigid triangular chamber to the open air round a larger triangle. */
final class Branches implements Paper.Example {
    private static final double INNER = 1.2;
    private static final double OUTER = 3.6;
    private static final double SWAY = 0.9;
    private static final double WIDTH = 0.6;

    @Override
    public String name() {
        return "branches";
    }

    /** A point given by its distance out towards one side, and along that side. */
    private static Point at(int side, double out, double along) {
        Point outward = Point.direction(2 * Math.PI * side / 3 - Math.PI / 2);
        return outward.times(out).minus(outward.right().times(along));
    }

    private static Loop triangle(double inradius, double portAt) {
        Loop.Path path = Loop.from(at(0, inradius, -Math.sqrt(3) * inradius));
        for (int side = 0; side < 3; side++) {
            path.line(at(side, inradius, portAt - WIDTH / 2))
                    .port("side" + side, at(side, inradius, portAt + WIDTH / 2));
            path.line(at((side + 1) % 3, inradius, -Math.sqrt(3) * inradius));
        }
        return path.close();
    }

    /** Every part is drawn in place, so that a wall's data are in the device's coordinates. */
    private static Device.Builder device(UnaryOperator<Wall> dress) {
        var builder = Device.builder()
                .name("Three guides from a chamber to open air")
                .medium(Paper.MEDIUM)
                .part("chamber", Outline.inside(List.of(triangle(INNER, 0))).withWalls(dress.apply(Wall.rigid())))
                .part("air", Outline.outside(List.of(triangle(OUTER, SWAY))).withWalls(dress.apply(Wall.rigid())));
        for (int index = 0; index < 3; index++) {
            int side = index;
            Outline guide = Channel.along(
                    t -> at(side, INNER + (OUTER - INNER) * t, SWAY * (1 - Math.cos(Math.PI * t)) / 2), 0, 1, WIDTH);
            builder.part("guide" + side, guide.withWalls(dress.apply(Wall.lossy())))
                    .connect("chamber.side" + side, "guide" + side + ".in")
                    .connect("guide" + side + ".out", "air.side" + side);
        }
        return builder.probe("chamber", new Point(-0.3, -0.2))
                .probe("guide", at(1, (INNER + OUTER) / 2, SWAY / 2))
                .probe("air", at(0, OUTER + 1.5, 0));
    }

    @Override
    public Paper.Solved solve(double tolerance) {
        return Paper.solve(
                device(wall -> wall)
                        .pointSource(new Point(0.5, 0.6), Complex.ONE)
                        .build(),
                tolerance);
    }

    @Override
    public Paper.Tested test(double tolerance) {
        var exact = ExactField.of(Geometry.PLANAR, List.of(at(0, 2.4, -3), at(2, 2.3, 3.2)));
        return Paper.solve(device(exact::on).build(), tolerance).against(exact);
    }
}
