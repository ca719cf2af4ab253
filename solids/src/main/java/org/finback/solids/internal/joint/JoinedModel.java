package org.finback.solids.internal.joint;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.algebra.SingularSystemException;
import org.finback.coupling.internal.kind.PartFields;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.kind.PartModel;
import org.finback.coupling.internal.kind.PartResponse;
import org.finback.coupling.internal.kind.PartSite;
import org.finback.coupling.internal.kind.Singular;
import org.finback.solids.internal.sparse.RealBlocks;
import org.finback.subdomains.internal.identity.Fingerprint;
import org.finback.subdomains.internal.part.PartField;

/** A solid or a baffle in the functions of its joints. */
public final class JoinedModel implements PartModel {
    private final PartSite site;
    private final FaceModel model;
    private final List<Transfer> transfers;
    private final List<Point3> probes;
    private final double tolerance;
    private final LinearAlgebra algebra;
    private final String key;

    /** By [rim][linked rim]. A rim that is not linked has no flux. */
    private final ZMatrixRMaj linked;

    private final ZMatrixRMaj inward;
    private final ZMatrixRMaj outward;

    /** Takes a transfer for each of the site's ports. Its connections are the ports' functions, and then the rims that are linked. */
    public JoinedModel(
            PartSite site,
            FaceModel model,
            List<Transfer> transfers,
            List<Point3> probes,
            double tolerance,
            LinearAlgebra algebra) {
        this.site = site;
        this.model = model;
        this.transfers = transfers;
        this.probes = probes;
        this.tolerance = tolerance;
        this.algebra = algebra;
        var print = new Fingerprint().add(model.key());
        transfers.forEach(transfer -> print.add(transfer.identity()));
        key = print.finish();
        linked = RealBlocks.diagonal(transfers.stream().map(Transfer::linking).toList());
        inward = diagonal(
                transfer -> Matrices.scale(transfer.areas(), 0, RealBlocks.complex(transfer.inward())), linked);
        outward = diagonal(transfer -> RealBlocks.complex(transfer.outward()), CommonOps_ZDRM.transpose(linked, null));
    }

    private ZMatrixRMaj diagonal(Function<Transfer, ZMatrixRMaj> block, ZMatrixRMaj rims) {
        return RealBlocks.diagonal(
                Stream.concat(transfers.stream().map(block), Stream.of(rims)).toList());
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public String outputsKey() {
        return key + probes;
    }

    @Override
    public int connections() {
        return inward.numCols;
    }

    @Override
    public void prepare() {
        model.prepare();
    }

    @Override
    public PartResponse at(double frequency) {
        try {
            FaceModel.Answer answer = model.at(frequency, probes);
            ZMatrixRMaj inputs = ownInputs(answer.pressures(), frequency);
            var none = new ZMatrixRMaj(0, inputs.numCols);
            return new PartResponse(
                    algebra.multiply(outward, algebra.multiply(answer.pressures(), inputs)),
                    none,
                    algebra.multiply(answer.probes(), inputs),
                    new ZMatrixRMaj(probes.size(), inputs.numCols),
                    algebra.multiply(answer.forces(), inputs),
                    none,
                    none,
                    0);
        } catch (SingularSystemException singular) {
            throw Singular.part(site.part(), frequency);
        }
    }

    /** The model's inputs for each of the joints' and each drive: g = E x + C p, where p = P g + R v. On a rim, g = δ(x − ikp). */
    private ZMatrixRMaj ownInputs(ZMatrixRMaj pressures, double frequency) {
        int own = inward.numRows;
        int drives = pressures.numCols - own;
        ZMatrixRMaj inputs =
                RealBlocks.diagonal(List.of(inward, Matrices.addIdentity(1, new ZMatrixRMaj(drives, drives))));
        if (transfers.stream().noneMatch(Transfer::returns)) {
            return inputs;
        }
        double wavenumber = site.conditions().medium().wavenumber(frequency);
        var system = new ZMatrixRMaj(own + drives, own + drives);
        double layer = site.conditions().medium().viscousLayer(frequency);
        ZMatrixRMaj rims = Matrices.scale(
                0, -wavenumber * layer, algebra.multiply(linked, CommonOps_ZDRM.transpose(linked, null)));
        IntStream.range(own - linked.numRows, own).forEach(row -> Matrices.scaleRow(inputs, row, layer));
        Matrices.insert(
                algebra.multiply(diagonal(transfer -> transfer.returned(wavenumber), rims), pressures), system, 0, 0);
        return algebra.factor(Matrices.addIdentity(1, Matrices.scale(-1, 0, system)))
                .solve(inputs);
    }

    @Override
    public Optional<PartMesh> mesh() {
        return Optional.of(model.mesh());
    }

    @Override
    public Optional<PartFields> fields() {
        return Optional.of(frequency -> (unknowns, inputs, far) -> field(frequency, inputs));
    }

    @Override
    public PartModel probedAt(List<Point3> points) {
        return new JoinedModel(site, model, transfers, points, tolerance, algebra);
    }

    /** Its response always has them. */
    @Override
    public PartModel withForces() {
        return this;
    }

    private PartField field(double frequency, ZMatrixRMaj inputs) {
        boolean plain = transfers.stream().noneMatch(Transfer::returns);
        ZMatrixRMaj pressures = plain
                ? new ZMatrixRMaj(0, inward.numRows + inputs.numRows - inward.numCols)
                : model.at(frequency, List.of()).pressures();
        return model.field(frequency, algebra.multiply(ownInputs(pressures, frequency), inputs));
    }

    /** They need the solved model, so a device that is only checked has none. */
    @Override
    public List<String> warnings(double highest) {
        if (!model.isPrepared()
                || transfers.stream().allMatch(transfer -> transfer.round().isEmpty())) {
            return List.of();
        }
        ZMatrixRMaj pressures = model.at(highest, List.of()).pressures();
        return new CrossModes(
                        connections(),
                        site,
                        transfers,
                        algebra.multiply(pressures, ownInputs(pressures, highest)),
                        highest,
                        algebra)
                .warnings(tolerance);
    }
}
