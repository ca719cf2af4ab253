package org.finback.subdomains.internal.identity;

/** What lies within an outline. It decides the kind of part that stands for the outline in a solve. */
public interface Interior {
    /** The device's own fluid. */
    Interior FLUID = () -> "";

    /** A text that only equal interiors share, in any process. */
    String identity();
}
