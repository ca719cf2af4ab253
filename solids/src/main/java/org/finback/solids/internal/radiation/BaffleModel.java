package org.finback.solids.internal.radiation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Lazy;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.solids.internal.joint.FaceMesh;
import org.finback.solids.internal.joint.FaceModel;
import org.finback.solids.internal.joint.OwnPort;
import org.finback.solids.internal.model.ReducedSolid;
import org.finback.solids.internal.part.BaffleFootprint;
import org.finback.solids.internal.sparse.RealBlocks;
import org.finback.subdomains.internal.part.PartField;
import org.finback.subdomains.internal.problem.Conditions;

/**
 * The open air before a baffle. Rayleigh's integral gives the pressure p = Sq from the flux q = ∂ₙp. On a mouth q = g − ikp, and on a moving face
 * q = iωρv. The mouths' functions come first, and then a constant on each moving face.
 */
public final class BaffleModel implements FaceModel {
    /** The rules' degrees beyond those of the functions. The static part needs more, as 1/r is singular. */
    private static final int STATIC_SPARE = 12;

    private static final int WAVE_SPARE = 4;

    /** The most radians of a wave across all its faces, which is 30 wavelengths. */
    private static final double MOST_RADIANS = 60 * Math.PI;

    private final String key;
    private final List<OwnPort> ports;
    private final List<BaffleFootprint.Piston> pistons;
    private final Medium medium;
    private final LinearAlgebra algebra;
    private final double[] areas;
    private final Lazy<Apertures> faces;
    private final Lazy<RayleighMatrix> matrix;
    private volatile boolean prepared;

    /** @throws InputException if its faces are too many wavelengths across */
    public BaffleModel(
            String key, BaffleFootprint baffle, List<OwnPort> ports, Conditions conditions, ReducedSolid.Tools tools) {
        this.key = key;
        this.ports = ports;
        pistons = baffle.pistons();
        medium = conditions.medium();
        algebra = tools.algebra();
        double highest = conditions.wavenumber();
        double size = baffle.extent().size();
        if (highest * size > MOST_RADIANS) {
            throw new InputException(
                    "the mouths in this baffle span " + Math.round(highest * size / (2 * Math.PI))
                            + " wavelengths; the limit is 30",
                    "Check `units`, or lower the highest frequency");
        }
        List<FaceBasis> bases = Stream.concat(
                        ports.stream().map(OwnPort::basis),
                        pistons.stream().map(piston -> FaceBasis.polynomials(piston.face(), 0)))
                .toList();
        areas = bases.stream()
                .flatMapToDouble(
                        basis -> DoubleStream.generate(basis.face()::area).limit(basis.size()))
                .toArray();
        faces = new Lazy<>(() -> new Apertures(
                bases,
                basis -> WAVE_SPARE
                        + Math.max(basis.degree(), (int) (highest * basis.face().radius()))));
        matrix = new Lazy<>(() -> new RayleighMatrix(
                highest,
                tools.maps()
                        .model(
                                key,
                                true,
                                () -> RayleighMatrix.of(
                                                new Apertures(bases, basis -> STATIC_SPARE + 3 * basis.degree() / 2),
                                                faces.get(),
                                                highest,
                                                size,
                                                algebra.real(),
                                                tools.workers())
                                        .samples())));
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public void prepare() {
        matrix.get();
        prepared = true;
    }

    @Override
    public boolean isPrepared() {
        return prepared;
    }

    @Override
    public PartMesh mesh() {
        return new FaceMesh("Rayleigh's integral", areas.length, 0);
    }

    /** The flux and the pressure in each function, for each input. */
    private record Traces(ZMatrixRMaj flux, ZMatrixRMaj pressure) {}

    private Traces traces(double frequency) {
        double wavenumber = medium.wavenumber(frequency);
        ZMatrixRMaj single = matrix.get().at(wavenumber);
        IntStream.range(0, areas.length).forEach(row -> Matrices.scaleRow(single, row, 1 / areas[row]));
        int own = areas.length - pistons.size();
        var system = new ZMatrixRMaj(areas.length, areas.length);
        Matrices.insert(Matrices.scale(0, wavenumber, Matrices.rows(single, 0, own)), system, 0, 0);
        ZMatrixRMaj data = Matrices.addIdentity(1, new ZMatrixRMaj(areas.length, areas.length));
        for (int piston = 0; piston < pistons.size(); piston++) {
            data.set(
                    own + piston,
                    own + piston,
                    0,
                    2
                            * Math.PI
                            * frequency
                            * medium.density()
                            * pistons.get(piston).inflow());
        }
        ZMatrixRMaj flux = algebra.factor(Matrices.addIdentity(1, system)).solve(data);
        return new Traces(flux, algebra.multiply(single, flux));
    }

    @Override
    public Answer at(double frequency, List<Point3> probes) {
        Traces traces = traces(frequency);
        int own = areas.length - pistons.size();
        ZMatrixRMaj forces = Matrices.rows(traces.pressure, own, pistons.size());
        IntStream.range(0, pistons.size())
                .forEach(piston ->
                        Matrices.scaleRow(forces, piston, -pistons.get(piston).inflow() * areas[own + piston]));
        var rows = new ZMatrixRMaj(probes.size(), areas.length);
        for (int probe = 0; probe < probes.size(); probe++) {
            ZMatrixRMaj weights = faces.get().rayleighWeights(probes.get(probe), medium.wavenumber(frequency));
            DMatrixRMaj sums = algebra.real()
                    .multiply(faces.get().values, true, DMatrixRMaj.wrap(weights.numCols, 2, weights.data), false);
            System.arraycopy(sums.data, 0, rows.data, 2 * probe * areas.length, 2 * areas.length);
        }
        return new Answer(Matrices.rows(traces.pressure, 0, own), forces, algebra.multiply(rows, traces.flux));
    }

    @Override
    public PartField field(double frequency, ZMatrixRMaj inputs) {
        Traces traces = traces(frequency);
        ZMatrixRMaj flux = algebra.multiply(traces.flux, inputs);
        ZMatrixRMaj pressure = algebra.multiply(traces.pressure, inputs);
        IntToDoubleFunction inflow = row -> areas[row]
                * Matrices.get(pressure, row, 0)
                        .conjugate()
                        .multiply(Matrices.get(flux, row, 0))
                        .getImaginary()
                / (4 * Math.PI * frequency * medium.density());
        Map<String, Double> outflows = new HashMap<>();
        int row = 0;
        for (OwnPort port : ports) {
            outflows.put(
                    port.name(),
                    -IntStream.range(row, row + port.basis().size())
                            .mapToDouble(inflow)
                            .sum());
            row += port.basis().size();
        }
        return new BaffleField(
                faces.get(),
                algebra.real().multiply(faces.get().values, false, RealBlocks.pairs(flux), false).data,
                medium,
                frequency,
                new BaffleField.Flows(
                        outflows,
                        IntStream.range(row, areas.length).mapToDouble(inflow).sum()));
    }
}
