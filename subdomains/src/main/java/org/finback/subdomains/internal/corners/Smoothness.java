package org.finback.subdomains.internal.corners;

/** What is smooth along an arm: fields of this wavenumber whose sources are at least so far from the corner, to some accuracy. */
public record Smoothness(double wavenumber, double clearance, double accuracy) {}
