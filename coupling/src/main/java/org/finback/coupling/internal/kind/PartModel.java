package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.core.Point3;

/**
 * A part as the rest of a solve knows it: an affine map p = P g + r from the data g = ∂ₙp + ikp that enter by its
 * connections to the pressure on them. A model in closed form needs only the first three methods.
 */
public interface PartModel {
    /** Equal only for models with the same maps. Parts with equal keys share one model. */
    String key();

    /** The number of functions on its ports, and of wall ends that it passes on. */
    int connections();

    /**
     * The exact map.
     *
     * @throws org.finback.core.SolveException if it is singular at the frequency
     */
    PartResponse at(double frequency);

    /** Does the costly work that serves all its frequencies. It is called before those are shared among the threads, so that all can help with it. */
    default void prepare() {}

    /** Equal only for models with the same maps and the same outputs, such as probes. */
    default String outputsKey() {
        return key();
    }

    /** Whether the key means the same in another process. */
    default boolean isLasting() {
        return true;
    }

    /** The part as something to fit, if it is costly and may be smooth over its band. */
    default Optional<Interpolable> interpolable() {
        return Optional.empty();
    }

    /** Its mesh, if it has one and so has errors of its own. */
    default Optional<PartMesh> mesh() {
        return Optional.empty();
    }

    /** What makes its fields, if it has any. */
    default Optional<PartFields> fields() {
        return Optional.empty();
    }

    /** The same part, with a row in its response for each of some points in its own coordinates. */
    default PartModel probedAt(List<Point3> points) {
        throw new InputException("a probe lies in this part, which has no field", "Move it into a neighbouring part");
    }

    /** The same part, with the forces on its moving walls in its response. */
    default PartModel withForces() {
        throw new InputException(
                "a driver moves this part, which has no walls of its own", "Let it move those of another part");
    }

    /** Whether what goes into its ports and does not come out is radiated, and not lost as heat. A field that gives its powers overrules this. */
    default boolean radiates() {
        return false;
    }

    /** A sentence for each reason to doubt it up to a frequency. */
    default List<String> warnings(double highest) {
        return List.of();
    }
}
