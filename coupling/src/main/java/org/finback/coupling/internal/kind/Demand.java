package org.finback.coupling.internal.kind;

/** What one run asks of a device: its frequencies, and the tolerance that its parts' limits allow. */
public record Demand(double[] frequencies, double tolerance) {}
