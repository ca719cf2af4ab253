package org.finback.subdomains.internal.port;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.ZMatrixRMaj;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Frame;

/** The flat face of a port, in its part's coordinates. Joints, terminals and screens need to know no more of a port than this. */
public interface Section {
    /** The port's name within its part. */
    String name();

    /** From the section's own coordinates to the part's. Their origin is its middle, and their x axis is the normal out of the part. */
    Frame frame();

    /** Its size along the frame's y axis. Round the axis, that is the difference of its radii. */
    double width();

    /** In m², or m in the plane. */
    double area();

    /** Its middle in space. Round the axis, that lies on the axis. */
    Point3 centre();

    /** Its edge in space, as closed chains of points. A planar section has none. */
    List<List<Point3>> rim();

    /** Whether it is the whole section of a round pipe. */
    boolean isDisc();

    /** The first few modes of an endless rigid duct of this section, in a basis. They are reversed if the part is mirrored in the device. */
    SectionModes modes(PortFunctions basis, boolean reversed, int count);

    /** ∫ ā b over its area, for the coefficients of a and b from some row of two columns on. */
    Complex integral(PortFunctions basis, ZMatrixRMaj first, ZMatrixRMaj second, int row);

    /** Equal only for sections with the same area and modes. */
    String identity();
}
