package com.example.hose;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.EjmlAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.coupling.internal.fit.Sampled;
import org.finback.coupling.internal.kind.Interpolable;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartFields;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.PortMap;
import org.finback.coupling.internal.ports.PlaneWavePorts;
import org.finback.subdomains.internal.map.ItiMap;
import org.finback.subdomains.internal.part.PartField;

/** A hose's map, with a row below it for each probe. It treats that as costly, so it is cached and fitted. */
record HoseModel(PartSite site, String key, List<Point3> probes, PlaneWavePorts ports) implements PartModel {
    /** How many maps have been worked out. */
    static final AtomicInteger SOLVES = new AtomicInteger();

    HoseModel(PartSite site, String key, List<Point3> probes) {
        this(site, key, probes, new PlaneWavePorts(site, site.ports()));
    }

    @Override
    public int connections() {
        return site.rows();
    }

    @Override
    public String outputsKey() {
        return key + probes;
    }

    @Override
    public PartModel probedAt(List<Point3> points) {
        return new HoseModel(site, key, points);
    }

    @Override
    public PartResponse at(double frequency) {
        return response(site.maps().map(job(frequency)).rows());
    }

    @Override
    public Optional<Interpolable> interpolable() {
        return Optional.of(new Samples());
    }

    @Override
    public Optional<PartFields> fields() {
        return Optional.of(frequency -> (unknowns, inputs, far) -> new Field(frequency, inputs));
    }

    /** What a wave that enters by a port has become at a point. The frame's x axis points out of the hose. */
    private Complex travel(int port, Point3 point, double frequency) {
        var hose = (Hose) site.interior();
        double depth =
                -site.ports().get(port).section().frame().inverse().apply(point).x();
        return new Complex(-hose.loss(), -hose.slowness())
                .multiply(site.conditions().medium().wavenumber(frequency) * depth)
                .exp();
    }

    /** The pressure at some points for each input. */
    private ZMatrixRMaj pressures(List<Point3> points, double frequency) {
        var rows = new ZMatrixRMaj(points.size(), site.rows());
        for (int port = 0; port < 2; port++) {
            List<Complex> waves = ports.entering(port, frequency);
            for (int row = 0; row < points.size(); row++) {
                Complex travel = travel(port, points.get(row), frequency);
                for (int function = 0; function < waves.size(); function++) {
                    Matrices.add(
                            rows,
                            row,
                            site.ports().get(port).firstRow() + function,
                            waves.get(function).multiply(travel));
                }
            }
        }
        return rows;
    }

    private MapSource.Job job(double frequency) {
        return new MapSource.Job(
                site,
                this,
                frequency,
                () -> solve(frequency),
                map -> new PortMap(0, Matrices.stacked(map.response(), pressures(probes, frequency))),
                true);
    }

    private ItiMap solve(double frequency) {
        SOLVES.incrementAndGet();
        Complex through = travel(0, site.ports().get(1).section().frame().origin(), frequency);
        var scattering = new ZMatrixRMaj(2, 2);
        Matrices.add(scattering, 0, 1, through);
        Matrices.add(scattering, 1, 0, through);
        return new ItiMap(ports.map(scattering, frequency), new ZMatrixRMaj(0, site.rows()), 0);
    }

    private PartResponse response(ZMatrixRMaj matrix) {
        var none = new ZMatrixRMaj(0, matrix.numCols);
        ZMatrixRMaj heard = Matrices.rows(matrix, site.rows(), probes.size());
        return new PartResponse(
                Matrices.rows(matrix, 0, site.rows()), none, heard, heard.createLike(), none, none, none, 0);
    }

    private final class Samples implements Interpolable {
        @Override
        public Sampled.Sample at(double frequency) {
            return new Sampled.Sample(site.maps().map(job(frequency)).rows(), 0);
        }

        @Override
        public Optional<Sampled.Sample> stored(double frequency) {
            return site.maps().stored(job(frequency)).map(map -> new Sampled.Sample(map.rows(), 0));
        }

        @Override
        public List<Sampled.Block> blocks(Joints joints) {
            return List.of(new Sampled.Block(0, 0, site.rows() + probes.size(), site.rows(), 1, 0));
        }

        @Override
        public PartResponse response(ZMatrixRMaj matrix, Joints joints, double frequency, double gain) {
            return HoseModel.this.response(matrix);
        }

        @Override
        public boolean isTrainable() {
            return false;
        }
    }

    private final class Field implements PartField {
        private final double frequency;
        private final ZMatrixRMaj inputs;

        Field(double frequency, ZMatrixRMaj inputs) {
            this.frequency = frequency;
            this.inputs = inputs;
        }

        @Override
        public List<Complex> pressures(List<Point3> points, Workers workers) {
            ZMatrixRMaj values = new EjmlAlgebra().multiply(HoseModel.this.pressures(points, frequency), inputs);
            return IntStream.range(0, points.size())
                    .mapToObj(row -> Matrices.get(values, row, 0))
                    .toList();
        }

        @Override
        public List<Complex> velocity(Point3 point) {
            throw new InputException("the velocity in a hose is not known", "Give a point of another part");
        }
    }
}
