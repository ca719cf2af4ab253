package org.finback.subdomains.internal.identity;

import org.finback.core.Fill;

/** A fill, as what lies within an outline. */
public record Filling(Fill fill) implements Interior {
    @Override
    public String identity() {
        return fill.identity();
    }
}
