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

/** A phase plug: a chamber with ∂ₙp = 1 on its back wall, and three lossy slots that converge on a short horn. */
final class Plug implements Paper.Example {
    private static final double SLOT = 0.3;
    private static final double ENTRY = 0.5;
    private static final double EXIT = 3.5;
    private static final double ENTRY_PITCH = 1.6;
    private static final double EXIT_PITCH = 0.6;

    @Override
    public String name() {
        return "phase-plug";
    }

    private static Loop.Path face(Loop.Path path, double x, double pitch) {
        for (int slot = 0; slot < 3; slot++) {
            path.line(new Point(x, (slot - 1) * pitch - SLOT / 2))
                    .port("slot" + slot, new Point(x, (slot - 1) * pitch + SLOT / 2));
        }
        return path;
    }

    private static Device.Builder device(UnaryOperator<Wall> dress) {
        Wall back = dress.apply(Wall.generalized(Complex.ZERO, Complex.ZERO, Complex.ONE));
        Loop chamber = face(Loop.from(new Point(0, -2.4)).line(new Point(ENTRY, -2.4)), ENTRY, ENTRY_PITCH)
                .line(new Point(ENTRY, 2.4))
                .line(new Point(0, 2.4))
                .line(new Point(0, -2.4))
                .wall(back)
                .close();
        Loop body = face(
                        Loop.from(new Point(-0.6, -3)).line(new Point(6, -3)).line(new Point(EXIT, -1)),
                        EXIT,
                        EXIT_PITCH)
                .line(new Point(EXIT, 1))
                .line(new Point(6, 3))
                .line(new Point(-0.6, 3))
                .close();
        var builder = Device.builder()
                .name("A phase plug driven by its back wall")
                .medium(Paper.MEDIUM)
                .part("chamber", Outline.inside(List.of(chamber)).withWalls(dress.apply(Wall.rigid())))
                .part("air", Outline.outside(List.of(body)).withWalls(dress.apply(Wall.rigid())));
        for (int slot = 0; slot < 3; slot++) {
            int side = slot - 1;
            Outline guide = Channel.along(
                    t -> new Point(
                            ENTRY + (EXIT - ENTRY) * t,
                            side * (EXIT_PITCH + (ENTRY_PITCH - EXIT_PITCH) * (1 + Math.cos(Math.PI * t)) / 2)),
                    0,
                    1,
                    SLOT);
            builder.part("slot" + slot, guide.withWalls(dress.apply(Wall.lossy())))
                    .connect("chamber.slot" + slot, "slot" + slot + ".in")
                    .connect("slot" + slot + ".out", "air.slot" + slot);
        }
        return builder.probe("chamber", new Point(0.25, 0.8))
                .probe("slot", new Point(2, 0))
                .probe("air", new Point(8, 0.5));
    }

    @Override
    public Paper.Solved solve(double tolerance) {
        return Paper.solve(device(wall -> wall).build(), tolerance);
    }

    @Override
    public Paper.Tested test(double tolerance) {
        var exact = ExactField.of(Geometry.PLANAR, List.of(new Point(2.6, 2.2), new Point(3, -2)));
        return Paper.solve(device(exact::on).build(), tolerance).against(exact);
    }
}
