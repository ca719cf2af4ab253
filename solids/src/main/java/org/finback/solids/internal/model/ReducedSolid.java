package org.finback.solids.internal.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.spatial.Frame;
import org.finback.coupling.internal.kind.MapSource;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.store.EntryReader;
import org.finback.coupling.internal.store.EntryWriter;
import org.finback.solids.internal.body.Symmetry;
import org.finback.solids.internal.elements.PointValues;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.joint.DuctWaves;
import org.finback.solids.internal.joint.FaceMesh;
import org.finback.solids.internal.joint.FaceModel;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.joint.Rim;
import org.finback.solids.internal.part.SolidFootprint;
import org.finback.solids.internal.reduction.ReducedModel;
import org.finback.solids.internal.reduction.Reducer;
import org.finback.solids.internal.sparse.RealBlocks;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.problem.Band;
import org.finback.subdomains.internal.problem.Conditions;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A solid's reduced model for a band, from the cache or else made once. */
public final class ReducedSolid implements FaceModel {
    /** The model is tested at frequencies from among so many, evenly spaced, and as many again in equal ratios. */
    private static final int SAMPLES = 64;

    private final SolidEquations equations;
    private final Level level;
    private final Band band;
    private final List<Point3> probes;
    private final Tools tools;
    private final String key;
    private final NumberedSector sector;
    private final Lazy<Stored> stored = new Lazy<>(this::load);
    private final Lazy<ZMatrixRMaj> toLoads = new Lazy<>(this::findLoads);
    private volatile boolean prepared;

    /** Its long vectors serve only fields, and are made again if their memory was needed. */
    private SoftReference<@Nullable Built> built = new SoftReference<>(null);

    /** What it is made with and kept by. */
    public record Tools(MapSource maps, LinearAlgebra algebra, Workers workers) {}

    /** What the cache holds. Each probe has a row. */
    private record Stored(ReducedModel model, ZMatrixRMaj probes) {}

    record Built(Reducer.Reduced reduced, PointValues values) {}

    /**
     * Takes the probes of all the parts that share it.
     *
     * @throws org.finback.core.InputException if it would not fit the memory
     */
    public ReducedSolid(
            String key,
            SolidFootprint solid,
            List<OwnPort> ports,
            Conditions conditions,
            Level level,
            List<Point3> probes,
            Tools tools) {
        this.key = key;
        this.level = level;
        this.probes = probes;
        this.tools = tools;
        band = conditions.band();
        equations = new SolidEquations(solid, ports, conditions.fluid());
        sector = NumberedSector.of(solid.body().sector(), ports, level, conditions.wavenumber());
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public void prepare() {
        stored.get();
    }

    @Override
    public boolean isPrepared() {
        return prepared;
    }

    @Override
    public PartMesh mesh() {
        return new FaceMesh(
                "elements of degree " + level.degree(), sector.numbering().count(), sector.bytes());
    }

    private Stored load() {
        var reader = new EntryReader(tools.maps.model(key + probes, true, () -> {
            Built made = built();
            var rows = new ZMatrixRMaj(probes.size(), made.reduced.vectors().size());
            for (int probe = 0; probe < probes.size(); probe++) {
                PointValues.Reading reading =
                        made.values.at(toSector(probes.get(probe)).apply(probes.get(probe)));
                Matrices.insert(
                        Matrices.realRow(made.reduced.vectors().row(reading.unknowns(), reading.values())),
                        rows,
                        probe,
                        0);
            }
            var writer = new EntryWriter().matrix(rows);
            made.reduced.model().write(writer);
            return writer.entry();
        }));
        ZMatrixRMaj rows = reader.matrix();
        prepared = true;
        return new Stored(ReducedModel.read(reader), rows);
    }

    synchronized Built built() {
        Built known = built.get();
        if (known == null) {
            double[] frequencies = DoubleStream.concat(
                            Arrays.stream(band.samples(SAMPLES)),
                            IntStream.range(1, SAMPLES)
                                    .mapToDouble(step -> band.low() + (band.high() - band.low()) * step / SAMPLES))
                    .sorted()
                    .distinct()
                    .toArray();
            Reducer.Reduced reduced = tools.workers.withMemory(
                    sector.bytes(),
                    () -> Reducer.reduce(
                            equations.assemble(sector.numbering(), tools.algebra.real(), tools.workers),
                            sector.front(),
                            frequencies,
                            level.residual(),
                            tools.algebra,
                            tools.workers));
            LoggerFactory.getLogger(ReducedSolid.class)
                    .debug(
                            "{} unknowns and {} inputs were reduced to {} vectors",
                            sector.numbering().count(),
                            reduced.model().loads().numCols,
                            reduced.vectors().size());
            known = new Built(
                    reduced,
                    new PointValues(
                            sector.numbering(),
                            equations.solid().body().sector().finder()));
            built = new SoftReference<>(known);
        }
        return known;
    }

    /** The motion that takes a point into the sector that is solved. */
    Frame toSector(Point3 point) {
        Symmetry symmetry = equations.solid().body().sector().symmetry();
        return symmetry.copies() == 1
                ? Frame.IDENTITY
                : symmetry.motion(symmetry.sector(point)).inverse();
    }

    /** From the ports' functions, the rims and the drives to the loads. */
    private ZMatrixRMaj findLoads() {
        return RealBlocks.diagonal(Stream.concat(
                        equations.symmetric().stream(),
                        Stream.of(CommonOps_DDRM.identity(equations.rims().size()
                                + equations.solid().moving().size())))
                .map(kept -> RealBlocks.complex(CommonOps_DDRM.transpose(kept, null)))
                .toList());
    }

    /** A model's solution for each input. */
    ZMatrixRMaj solve(ReducedModel model, double frequency) {
        ZMatrixRMaj loads = toLoads.get().copy();
        Complex density = equations.fluid().density(frequency);
        var inertia = new Complex(
                0, 2 * Math.PI * frequency * equations.fluid().ambient().density());
        for (int drive = 1; drive <= equations.solid().moving().size(); drive++) {
            loads.set(loads.numRows - drive, loads.numCols - drive, inertia.getReal(), inertia.getImaginary());
        }
        return tools.algebra.multiply(
                model.solve(equations.factors(frequency), tools.algebra),
                Matrices.scale(density.getReal(), density.getImaginary(), loads));
    }

    @Override
    public Answer at(double frequency, List<Point3> points) {
        ZMatrixRMaj solutions = solve(stored.get().model, frequency);
        ZMatrixRMaj all = readings(solutions);
        int drives = equations.solid().moving().size();
        ZMatrixRMaj pressures = Matrices.rows(all, 0, all.numRows - drives);
        addUnsymmetric(pressures, frequency);
        return new Answer(
                pressures,
                Matrices.scale(-1, 0, Matrices.rows(all, pressures.numRows, drives)),
                tools.algebra.multiply(
                        Matrices.gatherRows(
                                stored.get().probes,
                                points.stream().mapToInt(this::nearestProbe).toArray()),
                        solutions));
    }

    private int nearestProbe(Point3 point) {
        return IntStream.range(0, probes.size())
                .boxed()
                .min(Comparator.comparingDouble(probe -> probes.get(probe).distance(point)))
                .orElseThrow();
    }

    /** For some solutions, the pressure in each port's functions, its mean along each rim, and then ∫ pv over each moving wall. */
    ZMatrixRMaj readings(ZMatrixRMaj solutions) {
        ZMatrixRMaj products = tools.algebra.multiply(
                RealBlocks.complex(CommonOps_DDRM.transpose(stored.get().model.loads(), null)), solutions);
        ZMatrixRMaj readings = Matrices.scale(
                equations.copies(), 0, tools.algebra.multiply(CommonOps_ZDRM.transpose(toLoads.get(), null), products));
        int row = 0;
        for (OwnPort port : equations.ports()) {
            for (int function = 0; function < port.basis().size(); function++) {
                Matrices.scaleRow(
                        readings, row++, 1 / equations.solid().port(port.name()).area());
            }
        }
        for (Rim rim : equations.rims()) {
            Matrices.scaleRow(readings, row++, 1 / rim.length());
        }
        return readings;
    }

    /** Data that lack the solid's symmetry are not solved for. They meet an endless duct, so p = g/(i(β + k)). */
    private void addUnsymmetric(ZMatrixRMaj pressures, double frequency) {
        double wavenumber = equations.fluid().ambient().wavenumber(frequency);
        for (int index = 0, row = 0; index < equations.ports().size(); index++) {
            FaceBasis basis = equations.ports().get(index).basis();
            DMatrixRMaj kept = equations.symmetric().get(index);
            if (kept.numCols < basis.size()) {
                ZMatrixRMaj rest = Matrices.addIdentity(
                        1, Matrices.scale(-1, 0, RealBlocks.complex(CommonOps_DDRM.multTransB(kept, kept, null))));
                ZMatrixRMaj block = Matrices.block(pressures, row, row, basis.size(), basis.size());
                tools.algebra.multiplyAdd(
                        1,
                        rest,
                        tools.algebra.multiply(
                                DuctWaves.matrix(
                                        basis,
                                        wavenumber,
                                        along -> along.add(wavenumber)
                                                .multiply(Complex.I)
                                                .reciprocal()),
                                rest),
                        block);
                Matrices.insert(block, pressures, row, row);
            }
            row += basis.size();
        }
    }

    @Override
    public PartField field(double frequency, ZMatrixRMaj inputs) {
        return new SolidField(
                this,
                equations.fluid(),
                frequency,
                () -> tools.algebra.multiply(solve(built().reduced.model(), frequency), inputs),
                () -> {
                    ZMatrixRMaj solution = tools.algebra.multiply(solve(stored.get().model, frequency), inputs);
                    return new SolidPowers(
                            equations,
                            stored.get().model,
                            frequency,
                            solution,
                            inputs,
                            readings(solution),
                            tools.algebra.real());
                });
    }
}
