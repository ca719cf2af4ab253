package org.finback.coupling.internal.kind;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.finback.core.internal.curve.Bounds;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.matching.Network;
import org.finback.subdomains.internal.port.PortBasis;
import org.finback.subdomains.internal.port.PortFunctions;
import org.finback.subdomains.internal.problem.Conditions;

/** A device's pieces of one kind. They are planned together, since neighbours may shape each other's meshes and equal ones share a model. */
public interface PartGroup {
    /** The plans of its pieces for one band and tolerance. */
    interface Draft {
        /** The functions that one of its ports needs, if it has a say in that. */
        Optional<PortFunctions> basis(Layout.Port port);

        /** Takes the functions that were settled on for any port. */
        PlacedModel place(int piece, Function<Layout.Port, PortFunctions> bases, MapSource maps);

        /** The lossy walls that end at one of its ports, where a part of another kind carries them on. */
        default List<PassingWall> passingWalls(Layout.Port port) {
            return List.of();
        }

        /** The same plans, given those walls for the port beyond each of its own. It links them. */
        default Draft meeting(Function<Layout.Port, List<PassingWall>> beyond) {
            return this;
        }

        /** The links of its pieces beside those of their ports, such as a boundary layer's along a wall. It takes the site of each piece. */
        default List<Network.Link> links(IntFunction<PartSite> sites) {
            return List.of();
        }
    }

    /**
     * What a part requires of a drawn part that is joined to one of its ports.
     *
     * @param basis the functions on the joint
     * @param lossy whether its walls are lossy all round the port, so that the flow in their boundary layer can pass the joint
     */
    record Imposition(PortBasis basis, boolean lossy) {}

    /** The end of a lossy wall, on a circle of some radius, as a connection of one piece. Its data are φ/δ + ikp for the flux φ in its layer. */
    record PassingWall(double radius, int piece, int row) {}

    /** The box round each distinct piece, by a name that the same piece has in any device. */
    Map<String, Bounds> shapes();

    /** What a drawn part must do where it is joined to one of these ports, if this kind cannot take just any functions. */
    default Optional<Imposition> imposes(Layout.Port port) {
        return Optional.empty();
    }

    /** Takes what the neighbours impose on its own ports. */
    Draft draft(Conditions conditions, Function<Layout.Port, Optional<Imposition>> imposed);

    /**
     * The same pieces on meshes that are some steps finer, or with −1 a step coarser. It is empty beyond the finest, and for a kind whose
     * meshes follow from the tolerance by rule. A run compares the steps until two agree.
     */
    default Optional<PartGroup> refined(int steps) {
        return Optional.empty();
    }

    /** A clause that names a place where its steps of refinement gain little, if there is one. */
    default Optional<String> slowPlace() {
        return Optional.empty();
    }

    /** A sentence for each place where its model of losses is out of range at some frequencies, the worst first. */
    default List<String> warnings(double[] frequencies) {
        return List.of();
    }

    /** The highest of some frequencies at which thermoviscous walls would do better than its lossy ones. */
    default OptionalDouble lossyWallsFailUpTo(double[] frequencies) {
        return OptionalDouble.empty();
    }

    /** The likely cause and its remedy, for a run whose measured error is above the tolerance. */
    default Optional<String> advice() {
        return Optional.empty();
    }
}
