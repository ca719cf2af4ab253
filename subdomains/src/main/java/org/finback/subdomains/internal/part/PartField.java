package org.finback.subdomains.internal.part;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.finback.core.Point3;
import org.finback.core.internal.parallel.Workers;

/** The solved field of one part at one frequency, in the coordinates of its model. Points lie in the part or on its boundary. */
public interface PartField {
    List<Complex> pressures(List<Point3> points, Workers workers);

    default Complex pressure(Point3 point) {
        return pressures(List.of(point), Workers.SERIAL).get(0);
    }

    /** Along x, y and z. */
    List<Complex> velocity(Point3 point);

    /** Its powers, if the field gives them. Otherwise they are taken from the data on its ports. */
    default Optional<Powers> powers() {
        return Optional.empty();
    }

    /** Its outgoing waves, if it is open air. */
    default Optional<FarField> farField() {
        return Optional.empty();
    }
}
