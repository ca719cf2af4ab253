package org.finback.coupling.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.geometry.Bounds;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.plan.Variant;
import org.finback.subdomains.internal.field.ProbeRows;
import org.finback.subdomains.internal.map.BoundaryLaw;
import org.finback.subdomains.internal.map.Excitation;
import org.finback.subdomains.internal.map.Inputs;
import org.finback.subdomains.internal.map.ItiMap;

/**
 * All that a device needs of one variant, as one matrix: the rows of its map, then one for each probe, then some of the
 * boundary's unknowns, which make a fit serve for the field too. The travel time to distant probes and sources is taken
 * out, since it would oscillate far faster than the rest.
 */
final class Response implements Sampled {
    private static final int WATCHED = 16;
    private static final double WATCHED_WEIGHT = 0.01;

    private final Variant variant;
    private final Maps maps;
    private final LinearAlgebra algebra;
    private final Inputs inputs;
    private final ProbeRows probes;
    private final double[] probeDelays;
    private final double[] columnDelays;

    Response(Variant variant, Maps maps, LinearAlgebra algebra) {
        this.variant = variant;
        this.maps = maps;
        this.algebra = algebra;
        inputs = variant.problem().inputs();
        probes = new ProbeRows(variant.problem(), variant.probes());
        probeDelays = new double[variant.probes().size()];
        columnDelays = new double[inputs.columns()];
        if (variant.problem().region().unbounded()) {
            Bounds bounds = variant.problem().locator().bounds();
            boolean round = variant.problem().conditions().geometry() == Geometry.AXISYMMETRIC;
            var centre =
                    new Point((bounds.minX() + bounds.maxX()) / 2, round ? 0 : (bounds.minY() + bounds.maxY()) / 2);
            Arrays.setAll(probeDelays, probe -> variant.probes().get(probe).distance(centre));
            int column = inputs.firstSource();
            for (Excitation source : variant.problem().surroundings().sources()) {
                columnDelays[column++] = source.planeWave()
                        ? source.vector().dot(centre)
                        : source.vector().distance(centre);
            }
        }
    }

    Variant variant() {
        return variant;
    }

    boolean lacksDirectField(int probe) {
        return probes.lacksDirectField(probe);
    }

    ItiMap map(double frequency) {
        return maps.get(variant, frequency);
    }

    @Override
    public Sample at(double frequency) {
        Lazy<BoundaryLaw> law = new Lazy<>(() -> new BoundaryLaw(variant.problem(), frequency));
        ItiMap map = maps.get(variant, frequency, law);
        var matrix = new ZMatrixRMaj(inputs.connections() + probeDelays.length + WATCHED, inputs.columns());
        Matrices.insert(map.response(), matrix, 0, 0);
        Matrices.insert(probes.of(map, law, algebra), matrix, inputs.connections(), 0);
        int[] watched = new int[WATCHED];
        Arrays.setAll(watched, index -> (2 * index + 1) * map.boundary().numRows / (2 * WATCHED));
        Matrices.insert(Matrices.gatherRows(map.boundary(), watched), matrix, matrix.numRows - WATCHED, 0);
        return new Sample(delay(matrix, frequency, -1), map.gain());
    }

    /** Puts the travel times back into a sample or a fitted matrix, in place. */
    ZMatrixRMaj restore(ZMatrixRMaj matrix, double frequency) {
        return delay(matrix, frequency, 1);
    }

    /** The phase by which a column of a map is late. */
    double phase(int column, double frequency) {
        return variant.problem().conditions().medium().wavenumber(frequency) * columnDelays[column];
    }

    private ZMatrixRMaj delay(ZMatrixRMaj matrix, double frequency, int sign) {
        double k = variant.problem().conditions().medium().wavenumber(frequency);
        for (int row = 0; row < matrix.numRows && variant.problem().region().unbounded(); row++) {
            int probe = row - inputs.connections();
            double rowDelay = probe >= 0 && probe < probeDelays.length ? probeDelays[probe] : 0;
            for (int column = rowDelay == 0 ? inputs.firstSource() : 0; column < matrix.numCols; column++) {
                double angle = -sign * k * (rowDelay + columnDelays[column]);
                double real = matrix.getReal(row, column);
                double imaginary = matrix.getImag(row, column);
                double cosine = Math.cos(angle);
                double sine = Math.sin(angle);
                matrix.set(row, column, cosine * real - sine * imaginary, cosine * imaginary + sine * real);
            }
        }
        return matrix;
    }

    @Override
    public List<Block> blocks() {
        int connections = inputs.connections();
        List<Block> blocks = new ArrayList<>();
        for (int drive = connections - 1; drive < inputs.columns(); drive++) {
            int column = drive < connections ? 0 : drive;
            int columns = drive < connections ? connections : 1;
            blocks.add(new Block(0, column, connections, columns, 1));
            blocks.add(new Block(connections, column, probeDelays.length, columns, 1));
            blocks.add(new Block(connections + probeDelays.length, column, WATCHED, columns, WATCHED_WEIGHT));
        }
        return blocks;
    }
}
