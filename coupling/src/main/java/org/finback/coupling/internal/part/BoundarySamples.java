package org.finback.coupling.internal.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Octaves;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Fit;
import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * What is fitted of a boundary part, as one matrix with the travel times taken out. Below its connections and its probes
 * stand some of the boundary's pressures and unknowns, which make a fit serve for the field too, and some values of the user's functions.
 */
final class BoundarySamples implements Interpolable {
    private static final int WATCHED_UNKNOWNS = 16;
    private static final double WATCHED_WEIGHT = 0.01;
    private static final double LAYERED_NOISE = 3e-4;

    private final BoundaryPart part;
    private final UserFunctions functions;
    private final ModeWeights weights;
    private final int columns;
    private final Rows connections;
    private final Rows probes;
    private final Rows forces;
    private final Rows ambient;
    private final Rows unknowns;

    private record Rows(int first, int count) {
        int end() {
            return first + count;
        }

        ZMatrixRMaj of(ZMatrixRMaj matrix) {
            return Matrices.block(matrix, first, 0, count, matrix.numCols);
        }
    }

    BoundarySamples(BoundaryPart part) {
        this.part = part;
        functions = new UserFunctions(part.problem());
        weights = new ModeWeights(part.problem());
        columns = part.problem().columns().count();
        connections = new Rows(0, part.connections());
        probes = new Rows(connections.end(), part.probes().size());
        forces = new Rows(probes.end(), part.forces());
        ambient = new Rows(forces.end(), part.ambientPlaces());
        unknowns = new Rows(ambient.end(), WATCHED_UNKNOWNS);
    }

    @Override
    public String key() {
        var print = new Fingerprint().add(part.key() + (forces.count > 0 ? " with forces" : ""));
        for (Point probe : part.probes()) {
            double size = Math.max(probe.norm(), part.problem().contour().perimeter());
            print.add(probe, size).add(Octaves.of(size));
        }
        return print.finish();
    }

    @Override
    public Sample at(double frequency) {
        BoundaryPart.Probed probed = part.solve(frequency);
        ZMatrixRMaj boundary = probed.map().boundary();
        int[] watched = new int[unknowns.count];
        Arrays.setAll(watched, index -> (2 * index + 1) * part.problem().nodes() / (2 * unknowns.count));
        var matrix = new ZMatrixRMaj(unknowns.end() + functions.count() * UserFunctions.WATCHED, columns);
        Matrices.insert(probed.map().response(), matrix, connections.first, 0);
        Matrices.insert(probed.probes(), matrix, probes.first, 0);
        Matrices.insert(probed.forces(), matrix, forces.first, 0);
        Matrices.insert(probed.ambient(), matrix, ambient.first, 0);
        Matrices.insert(Matrices.gatherRows(boundary, watched), matrix, unknowns.first, 0);
        part.travelTimes().apply(weights.apply(matrix, 1), probes.first, frequency, -1);
        if (columns > 0) {
            Matrices.insert(functions.watched(frequency), matrix, unknowns.end(), 0);
        }
        return new Sample(matrix, probed.map().gain());
    }

    /** The gain is an energy for waves from the ports, and an amplitude for a drive. */
    @Override
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        addBlocks(blocks, 0, connections.count, 2);
        for (int drive = connections.count; drive < columns; drive++) {
            addBlocks(blocks, drive, 1, 1);
        }
        for (int function = 0; function < functions.count() && columns > 0; function++) {
            blocks.add(new Block(unknowns.end() + function * UserFunctions.WATCHED, 0, UserFunctions.WATCHED, 1, 1, 0));
        }
        return blocks;
    }

    /** The finest panels of exact layers magnify rounding by the square of the layer over their size. */
    @Override
    public double noise() {
        return part.problem().hasExactLayers() ? LAYERED_NOISE : Interpolable.super.noise();
    }

    private void addBlocks(List<Block> blocks, int column, int count, int gainPower) {
        blocks.add(new Block(connections.first, column, connections.count, count, 1, 0));
        blocks.add(new Block(probes.first, column, probes.count, count, 1, 0));
        if (forces.count > 0) {
            blocks.add(new Block(forces.first, column, forces.count, count, 1, 0));
        }
        blocks.add(new Block(ambient.first, column, ambient.count + unknowns.count, count, WATCHED_WEIGHT, gainPower));
    }

    @Override
    public PartResponse response(Fit.Value value) {
        double frequency = value.blend().frequency();
        ZMatrixRMaj matrix = part.problem().region().unbounded()
                ? part.travelTimes().apply(value.matrix(), probes.first, frequency, 1)
                : value.matrix();
        weights.apply(matrix, -1);
        return new PartResponse(
                connections.of(matrix),
                probes.of(matrix),
                part.direct(frequency),
                ambient.of(matrix),
                forces.of(matrix),
                value.gain());
    }

    @Override
    public double departure(Blend blend) {
        return functions.departure(blend);
    }
}
