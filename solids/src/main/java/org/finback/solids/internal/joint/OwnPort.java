package org.finback.solids.internal.joint;

import java.util.List;
import org.finback.solids.internal.face.FaceBasis;
import org.finback.subdomains.internal.identity.Fingerprint;

/**
 * A port as its own part is solved for it.
 *
 * @param beyond the angle that the air fills at its rim on the other side
 * @param rims where lossy walls may go on in the next part
 */
public record OwnPort(String name, FaceBasis basis, double beyond, List<Rim> rims) {
    /** Equal only for ports of one face that are solved alike. */
    public String identity() {
        return new Fingerprint()
                .add(basis.name())
                .addExactly(basis.face().area())
                .add(Math.round(Math.toDegrees(beyond)))
                .add(rims.size())
                .finish();
    }
}
