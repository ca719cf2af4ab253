package org.finback.benchmarks;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.coupling.Device;
import org.finback.coupling.Termination;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** Devices that can be made at any size. */
final class Shapes {
    /** At this frequency the spiral's wavelength is 1. */
    static final double SPIRAL_FREQUENCY = 1;

    private Shapes() {}

    /** A lossy channel 0.45 wavelengths wide, coiled at a pitch of one wavelength, with so many wavelengths of wall. */
    static Device spiral(double wavelengths) {
        double start = 2 * Math.PI;
        Outline channel = Channel.along(
                angle -> Point.direction(angle).times(angle / start),
                start,
                Math.sqrt(start * (wavelengths + start)),
                0.45);
        return Device.builder()
                .medium(Medium.withFixedLayers(1, 1, 1.4, 1e-3, 1e-3))
                .part("spiral", channel)
                .terminal("in", "spiral.in", Termination.PLANE, Complex.ONE)
                .terminal("out", "spiral.out", Termination.PLANE, Complex.ZERO)
                .build();
    }

    static Device chain(int parts) {
        var builder = Device.builder().terminal("in", "d0.in", 1).terminal("out", "d" + (parts - 1) + ".out");
        Duct duct = Duct.of(0.002, 0.001);
        for (int index = 0; index < parts; index++) {
            builder.part("d" + index, duct);
            if (index > 0) {
                builder.connect("d" + (index - 1) + ".out", "d" + index + ".in");
            }
        }
        return builder.probe("middle", new Point(0.0005 * parts + 0.0003, 0)).build();
    }

    /** Lossy crosses of 2 mm ducts at a pitch of 10 mm, with a terminal on every arm at the edge. */
    static Device lattice(int side) {
        List<String> arms = List.of("east", "north", "west", "south");
        Loop.Path path = Loop.from(new Point(0.001, -0.001));
        for (int arm = 0; arm < 4; arm++) {
            Point out = List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1))
                    .get(arm)
                    .times(0.001);
            path.line(out.times(5).plus(out.right()))
                    .port(arms.get(arm), out.times(5).minus(out.right()))
                    .line(out.minus(out.right()));
        }
        Outline cross = Outline.inside(List.of(path.close()));
        var builder = Device.builder().probe("middle", new Point(0.01 * (side >> 1), 0.01 * (side >> 1)));
        for (int index = 0; index < side * side; index++) {
            builder.part("x" + index, cross);
            int[] place = {side - 1 - index % side, side - 1 - index / side, index % side, index / side};
            for (int arm = 0; arm < 4; arm++) {
                String port = "x" + index + "." + arms.get(arm);
                if (place[arm] == 0) {
                    builder.terminal(
                            arms.get(arm) + index, port, Termination.PLANE, arm == 2 ? Complex.ONE : Complex.ZERO);
                } else if (arm < 2) {
                    builder.connect(port, "x" + (index + (arm == 0 ? 1 : side)) + "." + arms.get(arm + 2));
                }
            }
        }
        return builder.build();
    }

    /** A lossy body 100 mm long with some teeth, in a plane wave; as a body of revolution it is a threaded sleeve. */
    static Device comb(Geometry geometry, int teeth) {
        Loop.Path path = Loop.from(new Point(0.1, 0.005));
        for (int tooth = teeth; tooth > 0; tooth--) {
            path.line(new Point(0.1 * (tooth - 0.4) / teeth, 0.03)).line(new Point(0.1 * (tooth - 1) / teeth, 0.018));
        }
        return Device.builder()
                .geometry(geometry)
                .part(
                        "air",
                        Outline.outside(List.of(path.line(new Point(0, 0.005)).close())))
                .planeWave(0, Complex.ONE)
                .build();
    }
}
