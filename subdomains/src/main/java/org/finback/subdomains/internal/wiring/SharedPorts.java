package org.finback.subdomains.internal.wiring;

/** Marks a shape each of whose ports may be joined to several others, as that of a baffle may. */
public interface SharedPorts {}
