package org.finback.subdomains.internal.part;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point3;

/** The outgoing waves of a part in open air at one frequency. */
@FunctionalInterface
public interface FarField {
    /** In some directions, with the phase of a point of reference. */
    List<Complex> at(Point3 reference, List<Point3> directions);
}
