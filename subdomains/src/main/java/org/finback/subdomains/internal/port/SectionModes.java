package org.finback.subdomains.internal.port;

/**
 * A duct's modes on its section, each with a mean square of 1.
 *
 * @param cutOn the wavenumber above which each propagates, and last that of the next mode
 * @param expansions each mode's coefficients in a port's basis
 * @param means the mean over the section of each mode times each function of that basis
 */
public record SectionModes(double[] cutOn, double[][] expansions, double[][] means) {}
