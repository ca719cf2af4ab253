package org.finback.solids.internal.joint;

import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point3;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.subdomains.internal.part.PartField;

/** A solid or a baffle, as a map between the functions on its own faces. Its inputs are the data g = ∂ₙp + ikp on each port, the flux on each rim, and then its drives. */
public interface FaceModel {
    /** Each has a column for each input. The forces are those on the moving walls, along their motion. */
    record Answer(ZMatrixRMaj pressures, ZMatrixRMaj forces, ZMatrixRMaj probes) {}

    /** Equal only for models with the same maps. */
    String key();

    /** Does the work that serves the whole band. */
    void prepare();

    boolean isPrepared();

    /** Takes some of the probes that it was made with. */
    Answer at(double frequency, List<Point3> probes);

    /** Takes its inputs as one column. */
    PartField field(double frequency, ZMatrixRMaj inputs);

    PartMesh mesh();
}
