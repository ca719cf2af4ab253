package org.finback.coupling.internal.part;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.finback.subdomains.internal.map.ItiMap;

/** Where a part gets its exact maps, so that none is built twice. */
public interface MapSource {
    /**
     * The map of a site's model at a frequency, from a store or else from the builder.
     *
     * @param hiddenGain is asked only of a stored map whose gain lacks it
     */
    ItiMap get(PartSite site, PartModel model, double frequency, Supplier<ItiMap> builder, DoubleSupplier hiddenGain);
}
