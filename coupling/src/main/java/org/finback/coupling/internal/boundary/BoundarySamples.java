package org.finback.coupling.internal.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.fit.Blend;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.kind.Interpolable;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.subdomains.internal.problem.PartProblem;

/** What is fitted of a boundary part: its map with the travel times taken out, and below that some values of the user's functions. */
final class BoundarySamples implements Interpolable {
    /** Fields and far fields are held to the tolerance itself, which is some twenty times that of a fit, and watched rows more loosely still. */
    private static final double FAR_WEIGHT = 0.1;

    private static final double WATCHED_WEIGHT = 0.01;

    /** The relative noise in the maps of parts with exact layers, below which a fit need not go. */
    private static final double LAYERED_NOISE = 3e-4;

    private final BoundaryPart part;
    private final PartProblem problem;
    private final UserFunctions functions;
    private final ModeWeights weights;
    private final TravelTimes travelTimes;
    private final Lazy<MapRows> rows;

    BoundarySamples(BoundaryPart part) {
        this.part = part;
        problem = part.problem();
        functions = new UserFunctions(problem);
        weights = new ModeWeights(problem);
        travelTimes = new TravelTimes(problem, part.outputs().probes());
        rows = new Lazy<>(part.outputs()::rows);
    }

    @Override
    public Sampled.Sample at(double frequency) {
        return sample(part.maps().map(part.job(frequency)), frequency);
    }

    @Override
    public Optional<Sampled.Sample> stored(double frequency) {
        return part.maps().stored(part.job(frequency)).map(map -> sample(map, frequency));
    }

    private Sampled.Sample sample(PortMap map, double frequency) {
        var matrix =
                new ZMatrixRMaj(map.rows().numRows + functions.count() * UserFunctions.WATCHED, map.rows().numCols);
        Matrices.insert(map.rows(), matrix, 0, 0);
        travelTimes.apply(weights.apply(matrix, 1), rows.get().firstProbe(), frequency, -1);
        // In every column, as those of the connections will be mixed.
        ZMatrixRMaj watched = functions.watched(frequency);
        for (int column = 0; column < matrix.numCols; column++) {
            Matrices.insert(watched, matrix, map.rows().numRows, column);
        }
        return new Sampled.Sample(matrix, map.gain());
    }

    /** The gain is an energy for waves from the ports, and an amplitude for a drive. */
    @Override
    public List<Sampled.Block> blocks(Joints joints) {
        MapRows own = rows.get().reduced(joints.functions(), joints.outside());
        int columns = problem.columns().count() - part.connections() + joints.functions();
        List<Sampled.Block> blocks = new ArrayList<>(blocks(own, 0, joints.functions(), 2));
        for (int drive = joints.functions(); drive < columns; drive++) {
            blocks.addAll(blocks(own, drive, 1, 1));
        }
        for (int function = 0; function < functions.count(); function++) {
            blocks.add(new Sampled.Block(
                    own.count() + function * UserFunctions.WATCHED, 0, UserFunctions.WATCHED, columns, 1, 0));
        }
        blocks.removeIf(block -> block.rows() == 0 || block.columns() == 0);
        return blocks;
    }

    private static List<Sampled.Block> blocks(MapRows rows, int column, int count, int gainPower) {
        return List.of(
                new Sampled.Block(0, column, rows.firstProbe(), count, 1, 0),
                new Sampled.Block(rows.firstProbe(), column, rows.probes(), count, 1, 0),
                new Sampled.Block(rows.firstForce(), column, rows.forces(), count, 1, 0),
                new Sampled.Block(rows.firstFar(), column, rows.far(), count, FAR_WEIGHT, 0),
                new Sampled.Block(
                        rows.firstAmbient(),
                        column,
                        rows.ambient() + rows.watched(),
                        count,
                        WATCHED_WEIGHT,
                        gainPower));
    }

    @Override
    public PartResponse response(ZMatrixRMaj matrix, Joints joints, double frequency, double gain) {
        MapRows own = rows.get().reduced(joints.functions(), joints.outside());
        travelTimes.apply(matrix, own.firstProbe(), frequency, 1);
        return own.response(weights.apply(matrix, -1), part.outputs().direct(frequency, matrix.numCols), gain);
    }

    @Override
    public double departure(Supplier<Blend> blend) {
        return functions.count() == 0 ? 0 : functions.departure(blend.get());
    }

    @Override
    public boolean isSmoothAt(double frequency, double tolerance) {
        return functions.count() == 0 || functions.isSmoothAt(frequency, tolerance);
    }

    @Override
    public boolean isTrainable() {
        return !problem.hasExactLayers();
    }

    /** The finest panels of exact layers magnify rounding by the square of the layer over their size. */
    @Override
    public double noise() {
        return problem.hasExactLayers() ? LAYERED_NOISE : Sampled.NOISE;
    }
}
