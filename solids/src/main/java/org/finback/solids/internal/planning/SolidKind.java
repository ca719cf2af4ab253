package org.finback.solids.internal.planning;

import java.util.List;
import org.finback.core.InputException;
import org.finback.core.Medium;
import org.finback.core.internal.algebra.LinearAlgebra;
import org.finback.core.internal.parallel.Workers;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.coupling.internal.kind.Demand;
import org.finback.coupling.internal.kind.PartGroup;
import org.finback.coupling.internal.kind.PartKind;
import org.finback.coupling.internal.kind.Pieces;
import org.finback.coupling.internal.kind.ToleranceLimits;
import org.finback.coupling.internal.layout.Layout;
import org.finback.solids.internal.face.FaceSection;
import org.finback.subdomains.internal.port.Section;

/** Solids and baffles. They are one kind, since they share the functions on their joints and are refined together. */
public record SolidKind(LinearAlgebra algebra, Workers workers) implements PartKind {
    /** The coarse mesh follows a curved wall to about 1e-5, and the finest level leaves a few times that at an edge. */
    private static final ToleranceLimits LIMITS = new ToleranceLimits(1e-4, 0, false);

    /** The most wavelengths across a port. Its functions grow as the square of that, and a solid behind a wider one fits no usual memory. */
    private static final double WIDEST_PORT = 6;

    @Override
    public void checkSize(Layout.Part part, Medium medium, double highestFrequency) {
        for (Section port : part.footprint().ports()) {
            double wavelengths = ((FaceSection) port).face().radius() * medium.wavenumber(highestFrequency) / Math.PI;
            if (wavelengths > WIDEST_PORT) {
                throw new InputException(
                                "the port " + Words.quote(port.name()) + " is " + Phrases.number(wavelengths, 3)
                                        + " wavelengths across at " + Phrases.number(highestFrequency, 5)
                                        + " Hz; the limit is " + Phrases.number(WIDEST_PORT),
                                "Check `units`, lower the highest frequency, or make the part a body of revolution")
                        .at("parts." + part.name());
            }
        }
    }

    @Override
    public ToleranceLimits limits(Layout.Part part) {
        return LIMITS;
    }

    @Override
    public boolean needsStubs() {
        return false;
    }

    @Override
    public PartGroup gather(Pieces pieces, List<Integer> own, Demand demand) {
        return new SolidGroup(this, new Joints(pieces), own, demand, 0);
    }
}
