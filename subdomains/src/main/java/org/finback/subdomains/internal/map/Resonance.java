package org.finback.subdomains.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.mesh.Mesh;
import org.finback.core.internal.mesh.Panel;
import org.finback.subdomains.internal.identity.WallTraits;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.problem.PartProblem;
import org.finback.subdomains.internal.problem.Walls;

/**
 * Estimates a part's quality factor, as the energy k² ∫|p|² that it stores over the work that drives it. A small change of
 * the part, such as its discretization, changes its field by that factor more.
 */
public final class Resonance {
    /**
     * A mesh shifts a pole by far less than its tolerance, and ordinary parts answer a source with a gain of tens. So a hidden
     * mode counts this many times less than one that is driven; the benchmark "sweep-survey" holds this to account.
     */
    private static final double HIDDEN_DISCOUNT = 4;

    /**
     * Past its limit a part's size counts this many times less. It is empirical: the survey benchmark shows that the
     * gains so found keep errors within the tolerance.
     */
    private static final double SIZE_DISCOUNT = 300;

    private final PartProblem problem;
    private final Mesh mesh;
    private final double wavenumber;
    private final double ambient;
    private final double density;
    private final double depth;

    /** The volume that each node stands for. */
    private final double[] volumes;

    private double volume;

    private Resonance(BoundaryLaw law) {
        problem = law.problem();
        mesh = problem.mesh();
        wavenumber = problem.conditions().wavenumber(law.frequency());
        ambient = problem.conditions().medium().wavenumber(law.frequency());
        density = problem.conditions().fluid().density(law.frequency()).abs();
        double perimeter = problem.contour().perimeter();
        depth = problem.region().unbounded()
                ? Math.min(1 / wavenumber, perimeter / 32)
                : problem.contour().area() / perimeter;
        volumes = new double[mesh.nodes()];
        for (int index = 0; index < mesh.panels().size(); index++) {
            Panel panel = mesh.panel(index);
            for (int node = 0; node < panel.order(); node++) {
                volumes[mesh.firstNode(index) + node] =
                        depth * panel.weight(node) * problem.measure(panel.position(node));
                volume += volumes[mesh.firstNode(index) + node];
            }
        }
    }

    /** Takes the unknowns for each column. It tries a plane wave at each port, and each drive. */
    static double gain(BoundaryLaw law, ZMatrixRMaj boundary) {
        var resonance = new Resonance(law);
        Columns columns = law.problem().columns();
        List<Integer> ports = List.copyOf(law.problem().surroundings().bases().keySet());
        int drives = columns.count() - columns.connections();
        var state = new ZMatrixRMaj(boundary.numRows + columns.count(), ports.size() + drives);
        for (int place = 0; place < ports.size(); place++) {
            // A plane wave of amplitude 1 has the incoming data 2ik.
            double[] wave = Arrays.stream(law.problem().basis(ports.get(place)).constant())
                    .map(share -> 2 * resonance.ambient * share)
                    .toArray();
            combine(boundary, columns.firstMode(ports.get(place)), wave, state, place);
        }
        for (int drive = 0; drive < drives; drive++) {
            combine(boundary, columns.connections() + drive, new double[] {1}, state, ports.size() + drive);
        }
        ZMatrixRMaj pressure = resonance.pressureNearBoundary(law, state);
        double gain = 0;
        for (int place = 0; place < state.numCols; place++) {
            double typical = resonance.typical(pressure, place);
            gain = Math.max(
                    gain,
                    place < ports.size()
                            ? resonance.ofPort(ports.get(place), typical)
                            : resonance.ofDrive(law, columns.connections() + place - ports.size(), typical));
        }
        return gain;
    }

    /** Writes the state for some real inputs, from the first on, into a column. */
    private static void combine(ZMatrixRMaj boundary, int first, double[] inputs, ZMatrixRMaj state, int column) {
        for (int row = 0; row < boundary.numRows; row++) {
            double real = 0;
            double imaginary = 0;
            for (int index = 0, at = 2 * (row * boundary.numCols + first); index < inputs.length; index++, at += 2) {
                real += inputs[index] * boundary.data[at];
                imaginary += inputs[index] * boundary.data[at + 1];
            }
            state.set(row, column, real, imaginary);
        }
        for (int index = 0; index < inputs.length; index++) {
            state.set(boundary.numRows + first + index, column, inputs[index], 0);
        }
    }

    /** Takes the unknowns for a ring or line source of unit density at each of some points. */
    public static double ofTestSources(BoundaryLaw law, List<Point> sources, ZMatrixRMaj unknowns) {
        var resonance = new Resonance(law);
        var state = new ZMatrixRMaj(unknowns.numRows + law.problem().columns().count(), unknowns.numCols);
        Matrices.insert(unknowns, state, 0, 0);
        ZMatrixRMaj pressure = resonance.pressureNearBoundary(law, state);
        return IntStream.range(0, sources.size())
                        .mapToDouble(source -> resonance.ofFlux(
                                resonance.typical(pressure, source),
                                law.problem().measure(sources.get(source))))
                        .max()
                        .orElse(0)
                / HIDDEN_DISCOUNT;
    }

    /** On a soft wall the pressure tells nothing, so it is taken a little way in. */
    private ZMatrixRMaj pressureNearBoundary(BoundaryLaw law, ZMatrixRMaj state) {
        ZMatrixRMaj pressure = law.pressure().times(state);
        for (int index = 0; index < mesh.panels().size(); index++) {
            if (WallTraits.isSoft(problem.region().edge(mesh.edgeOf(index)))) {
                double step = Math.min(mesh.panel(index).length, Math.min(depth, 1 / wavenumber));
                for (int node = 0; node < mesh.panel(index).order(); node++) {
                    int row = mesh.firstNode(index) + node;
                    Matrices.addRow(-step / mesh.panel(index).weight(node), 0, state, row, pressure, row);
                }
            }
        }
        return pressure;
    }

    /** Takes the root mean square of the pressure that a plane wave of amplitude 1 leaves. */
    private double ofPort(int edge, double typical) {
        double area = problem.contour().length(edge)
                * problem.measure(problem.region().edge(edge).curve().point(0.5));
        return typical * typical * saturated(wavenumber * volume / (2 * area) * (wavenumber / ambient / density), 2);
    }

    private double ofDrive(BoundaryLaw law, int column, double typical) {
        int source = column - problem.columns().firstSource();
        double flux =
                source >= 0 && !problem.surroundings().sources().get(source).planeWave() ? 1 : 0;
        double amplitude = source >= 0 && flux == 0 ? 1 : 0;
        Walls walls = problem.walls(law.frequency());
        for (int index = 0; index < mesh.panels().size(); index++) {
            int edge = mesh.edgeOf(index);
            if (problem.columns().drive(edge) == column) {
                Wall wall = problem.region().edge(edge).requireWall();
                Panel panel = mesh.panel(index);
                double datum =
                        walls.at(wall.f(), edge, mesh.parameter(index, 0)).abs();
                double measure = problem.measure(panel.position(panel.order() / 2));
                amplitude = Math.max(amplitude, WallTraits.isSoft(wall) ? datum : 0);
                flux += WallTraits.isSoft(wall) ? 0 : datum * panel.length * measure;
            }
        }

        return amplitude > 0 ? typical / amplitude : flux > 0 ? ofFlux(typical, flux) : 0;
    }

    private double ofFlux(double typical, double flux) {
        double girth = problem.measure(new Point(0, problem.locator().bounds().maxY() / 2));
        return saturated(wavenumber * wavenumber * volume / girth, 8) * girth * typical / flux;
    }

    /** The root mean square of one column. */
    private double typical(ZMatrixRMaj pressure, int column) {
        double energy = 0;
        for (int node = 0, at = 2 * column; node < volumes.length; node++, at += 2 * pressure.numCols) {
            energy += volumes[node]
                    * (pressure.data[at] * pressure.data[at] + pressure.data[at + 1] * pressure.data[at + 1]);
        }
        return Math.sqrt(energy / volume);
    }

    /** Errors sit mostly at corners, so beyond a wavelength or so, a larger part adds little to them. */
    private static double saturated(double size, double limit) {
        return Math.min(size, limit + size / SIZE_DISCOUNT);
    }
}
