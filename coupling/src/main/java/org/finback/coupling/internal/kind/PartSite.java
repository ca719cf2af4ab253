package org.finback.coupling.internal.kind;

import java.util.List;
import org.finback.subdomains.internal.part.Footprint;
import org.finback.subdomains.internal.part.Interior;
import org.finback.subdomains.internal.problem.Conditions;

/**
 * The place in a device that a model must fill, in the model's own coordinates.
 *
 * @param part the name of the first part that has such a place
 * @param stub whether that is a stub, and no part of the user's
 * @param ports in the order of their rows
 * @param maps keeps what is costly to build
 */
public record PartSite(
        String part,
        boolean stub,
        Interior interior,
        Footprint footprint,
        Conditions conditions,
        List<SitePort> ports,
        MapSource maps) {
    /** The number of all its ports' rows. */
    public int rows() {
        return ports.stream().mapToInt(port -> port.size() * port.fields()).sum();
    }

    public SitePort port(String name) {
        return ports.stream()
                .filter(port -> port.section().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
