package org.finback;

import java.util.List;
import org.finback.core.Medium;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.Device;
import org.finback.subdomains.Duct;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** A duct with a side branch, in three parts; sizes are in millimetres. */
final class Resonators {
    private Resonators() {}

    private static Point mm(double x, double y) {
        return new Point(x / 1000, y / 1000);
    }

    static Device sideBranch(double neckWidth, double neckLength, Wall wall, Medium medium) {
        double half = neckWidth / 2;
        Loop main = Loop.from(mm(0, 0))
                .line(mm(30, 0))
                .port("out", mm(30, 7))
                .line(mm(14 + half, 7))
                .port("side", mm(14 - half, 7))
                .line(mm(0, 7))
                .port("in", mm(0, 0))
                .close();
        Loop cavity = Loop.from(mm(0, -half))
                .line(mm(0, -2))
                .line(mm(3, -2))
                .line(mm(3, 3))
                .line(mm(0, 3))
                .line(mm(0, half))
                .port("in", mm(0, -half))
                .close();
        return Device.builder()
                .medium(medium)
                .part("main", Outline.inside(List.of(main)).withWalls(wall))
                .part("neck", Duct.of(neckWidth / 1000, neckLength / 1000).withWalls(wall))
                .part("cavity", Outline.inside(List.of(cavity)).withWalls(wall))
                .connect("main.side", "neck.in")
                .connect("neck.out", "cavity.in")
                .terminal("in", "main.in", 1)
                .terminal("out", "main.out")
                .probe("before", mm(5, 3.5))
                .probe("after", mm(25, 3.5))
                .build();
    }

    static Device sideBranch(double neckLength) {
        return sideBranch(1, neckLength, Wall.lossy(), Medium.air());
    }
}
