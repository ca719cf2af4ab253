package org.finback.coupling.internal.sweep;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.subdomains.internal.problem.Band;

/** The complex frequencies of the resonances in the part of a band that could be searched. */
public record PoleSearch(Band searched, List<Complex> poles) {}
