package org.finback.examples;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.WallFunction;
import org.finback.coupling.Device;
import org.finback.subdomains.Channel;
import org.finback.subdomains.Outline;
import org.finback.subdomains.research.BoundaryValueProblem;
import org.finback.subdomains.research.Discretization;
import org.finback.subdomains.research.ExactField;

/**
 * Case II: a curved waveguide between two Robin ports, posed as the paper's boundary value problem.
 *
 * @param start the middle of its left port
 * @param wall with the example's end data
 * @param drive sets the example's port data
 */
record Waveguide(
        String name, String title, Point start, double length, Wall wall, UnaryOperator<BoundaryValueProblem> drive)
        implements Paper.Example {
    private static final double WIDTH = 0.9;
    private static final Complex ROBIN = new Complex(0, Paper.WAVENUMBER);

    static Waveguide drivenAtItsPort() {
        WallFunction incoming =
                ExactField.of(Geometry.PLANAR, List.of(new Point(-16.1, 0))).onPort(ROBIN);
        return new Waveguide(
                "port-data",
                "A waveguide driven by a point source's incoming data",
                new Point(-15, 0),
                20,
                Wall.lossy(),
                problem -> problem.portData("in", incoming));
    }

    static Waveguide drivenAtItsCorners() {
        var sources = ExactField.of(Geometry.PLANAR, List.of(new Point(-8.1, 0), new Point(-8.1, 0.9)));
        WallFunction leftEnds = at -> at.position().x() < -7.99
                ? sources.derivative(at.position(), at.tangent(), at.wavenumber())
                : Complex.ZERO;
        Wall wall = Wall.lossy().withData(Wall.constant(Complex.ZERO), leftEnds);
        return new Waveguide(
                "end-data", "A waveguide driven by end data alone", new Point(-8, 0.45), 12, wall, problem -> problem);
    }

    private Point centre(double share) {
        double sway = Math.sin(2 * Math.PI * share) * Math.sin(Math.PI * share);
        return start.plus(new Point(share, 0.12 * sway).times(length));
    }

    private Outline outline(Wall walls) {
        return Channel.along(this::centre, 0, 1, WIDTH).withWalls(walls);
    }

    private Paper.Solved solved(BoundaryValueProblem problem) {
        Device drawing = Device.builder()
                .name(title)
                .medium(Paper.MEDIUM)
                .part("guide", outline(Wall.lossy()))
                .terminal("left", "guide.in")
                .terminal("right", "guide.out")
                .probe("early", centre(0.1))
                .probe("middle", centre(0.5))
                .probe("late", centre(0.9))
                .build();
        Discretization system = problem.secondKind();
        return new Paper.Solved(drawing, system.nodes().size(), system.solve()::pressures);
    }

    private BoundaryValueProblem problem(Wall walls, double tolerance) {
        return BoundaryValueProblem.of(outline(walls), Paper.MEDIUM, Paper.FREQUENCY)
                .tolerance(tolerance);
    }

    @Override
    public Paper.Solved solve(double tolerance) {
        return solved(drive.apply(problem(wall, tolerance)));
    }

    @Override
    public Paper.Tested test(double tolerance) {
        var exact = ExactField.of(
                Geometry.PLANAR,
                List.of(start.plus(new Point(-1.1, 0)), centre(0.6).plus(new Point(0, 2))));
        return solved(problem(exact.on(Wall.lossy()), tolerance)
                        .portData("in", exact.onPort(ROBIN))
                        .portData("out", exact.onPort(ROBIN)))
                .against(exact);
    }
}
