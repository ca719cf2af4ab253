package org.finback.coupling;

/** What lies beyond a port that is joined to no other. */
public enum Termination {
    /** A rigid duct of the port's section goes on for ever, so that no mode is reflected. */
    MODAL,
    /** The Robin condition ∂ₙp + ikp = 2ikA, which absorbs only the plane wave fully. */
    PLANE
}
