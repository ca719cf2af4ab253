package org.finback.coupling.internal.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Octaves;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.kernels.internal.green.Green;
import org.finback.subdomains.internal.field.FarPattern;
import org.finback.subdomains.internal.field.ForceRows;
import org.finback.subdomains.internal.field.ProbeRows;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.port.Columns;
import org.finback.subdomains.internal.problem.Excitation;
import org.finback.subdomains.internal.problem.PartProblem;

/** What a run reads of a meshed part beside its ports: its probes, the forces on its drivers, and its far field. */
final class Outputs {

    /** Evenly spaced places round the boundary. They only give the field's size, so a few will do. */
    private static final int AMBIENT_PLACES = 8;

    /** All unknowns have the same poles, so a fit that follows a few of them serves the others. */
    private static final int WATCHED_UNKNOWNS = 16;

    private final PartProblem problem;
    private final List<Point> probes;
    private final boolean forces;
    private final Lazy<ProbeRows> probeRows;
    private final Lazy<Optional<FarPattern>> pattern;

    Outputs(PartProblem problem, List<Point> probes, boolean forces) {
        this.problem = problem;
        this.probes = probes;
        this.forces = forces;
        probeRows = new Lazy<>(() -> new ProbeRows(problem, probes));
        pattern = new Lazy<>(() -> FarPattern.of(problem));
    }

    Outputs probedAt(List<Point> points) {
        return new Outputs(problem, points, forces);
    }

    Outputs withForces() {
        return new Outputs(problem, probes, true);
    }

    List<Point> probes() {
        return probes;
    }

    Optional<FarPattern> pattern() {
        return pattern.get();
    }

    /** Takes the key of the part's maps. */
    String key(String ofMaps) {
        var print = new Fingerprint().add(ofMaps + (forces ? " with forces" : ""));
        for (Point probe : probes) {
            double size = Math.max(probe.norm(), problem.contour().perimeter());
            print.add(probe, size).add(Octaves.of(size));
        }
        return print.finish();
    }

    /** In open air a distant probe is quiet, but so are the errors that reach it, so there are no ambient places. */
    MapRows rows() {
        Columns columns = problem.columns();
        return new MapRows(
                columns.connections(),
                0,
                probes.size(),
                forces ? columns.firstSource() - columns.connections() : 0,
                pattern().map(FarPattern::rows).orElse(0),
                probes.isEmpty() || problem.region().unbounded() ? 0 : AMBIENT_PLACES,
                WATCHED_UNKNOWNS);
    }

    PortMap of(BoundaryLaw law, ItiMap map, LinearAlgebra algebra) {
        MapRows rows = rows();
        ZMatrixRMaj boundary = map.boundary();
        ZMatrixRMaj overState = probeRows.get().overState(law);
        if (pattern().isPresent()) {
            overState = Matrices.stacked(overState, pattern().get().overState(law));
        }
        ZMatrixRMaj heard = Matrices.block(overState, 0, boundary.numRows, overState.numRows, boundary.numCols);
        algebra.multiplyAdd(1, Matrices.block(overState, 0, 0, overState.numRows, boundary.numRows), boundary, heard);
        int[] watched = new int[rows.watched()];
        Arrays.setAll(watched, index -> (2 * index + 1) * problem.nodes() / (2 * watched.length));
        return new PortMap(
                map.gain(),
                Matrices.stacked(
                        map.response(),
                        Matrices.rows(heard, 0, rows.probes()),
                        forces ? ForceRows.of(law, map, algebra) : new ZMatrixRMaj(0, boundary.numCols),
                        Matrices.rows(heard, rows.probes(), rows.far()),
                        ambient(law, rows.ambient()).timesWithIdentity(boundary, algebra),
                        Matrices.gatherRows(boundary, watched)));
    }

    private SparseRows ambient(BoundaryLaw law, int places) {
        var rows = new SparseRows(places);
        SparseRows pressure = law.pressure();
        for (int place = 0; place < places; place++) {
            int node = problem.mesh().nodeAlong((place + 0.5) / places);
            for (int entry = 0; entry < pressure.size(node); entry++) {
                if (pressure.column(node, entry) < problem.nodes()) {
                    rows.append(
                            place,
                            pressure.column(node, entry),
                            pressure.real(node, entry),
                            pressure.imaginary(node, entry));
                }
            }
        }
        return rows;
    }

    /** What the sources send straight to the probes whose rows leave it out. The sources are the last of some columns. */
    ZMatrixRMaj direct(double frequency, int columns) {
        var direct = new ZMatrixRMaj(probes.size(), columns);
        List<Excitation> sources = problem.surroundings().sources();
        if (!sources.isEmpty()) {
            Green green = problem.green(frequency);
            for (int probe = 0; probe < probes.size(); probe++) {
                for (int source = 0; source < sources.size() && probeRows.get().lacksDirectField(probe); source++) {
                    Matrices.add(
                            direct,
                            probe,
                            columns - sources.size() + source,
                            sources.get(source).field(green, probes.get(probe)));
                }
            }
        }
        return direct;
    }
}
