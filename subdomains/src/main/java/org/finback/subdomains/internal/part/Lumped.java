package org.finback.subdomains.internal.part;

import java.util.List;
import org.finback.core.Multiport;
import org.finback.subdomains.internal.identity.Fingerprint;

/** A load or a network, as what lies within an outline, with the outline's ports in its order. */
public record Lumped(Multiport network, List<String> ports) implements Interior {
    @Override
    public String identity() {
        return new Fingerprint().add(network.toString()).add(ports.toString()).finish();
    }

    @Override
    public String description() {
        return "load or network";
    }

    @Override
    public boolean mayOverlap() {
        return true;
    }
}
