package org.finback.coupling.internal.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.mesh.Corners;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.layout.Layout;

/**
 * A place where a wall that slips meets a thermoviscous one, in line or at a protruding corner. The flow is more singular there than anywhere.
 *
 * @param slipping the part with the wall that slips
 * @param angle that of the fluid
 */
public record SlipCorner(String slipping, Point position, double angle) {
    /** Two ends are one if they are closer than this share of a wall's chord. */
    private static final double SAME = 1e-6;

    private record Placed(String part, Curve curve) {}

    /** The two walls may be of different parts. */
    static Optional<SlipCorner> sharpest(List<Layout.Part> parts) {
        List<Placed> exact = new ArrayList<>();
        List<Placed> slipping = new ArrayList<>();
        for (Layout.Part part : parts) {
            for (Edge edge : part.outline().edges()) {
                if (edge.isWall() && !edge.is(Wall.Type.SOFT)) {
                    (edge.is(Wall.Type.THERMOVISCOUS) ? exact : slipping)
                            .add(new Placed(
                                    part.name(),
                                    edge.moved(
                                                    part.placement(),
                                                    part.placement().mirrored())
                                            .curve()));
                }
            }
        }
        return slipping.stream()
                .flatMap(wall -> exact.stream()
                        .flatMap(other -> Stream.concat(
                                between(wall.part, wall.curve, other.curve),
                                between(wall.part, other.curve, wall.curve))))
                .filter(corner -> corner.angle > Math.PI - Corners.ANGLE_SLACK)
                .max(Comparator.comparingDouble(SlipCorner::angle));
    }

    private static Stream<SlipCorner> between(String part, Curve arriving, Curve leaving) {
        return arriving.end().distance(leaving.start())
                        <= SAME * arriving.start().distance(arriving.end())
                ? Stream.of(new SlipCorner(part, leaving.start(), Corners.angle(arriving, leaving)))
                : Stream.empty();
    }

    String advice() {
        return "A wall that slips meets a thermoviscous one at " + Phrases.point(position)
                + ", and that corner is too sharp to resolve. Make the walls of part " + slipping
                + " thermoviscous there.";
    }
}
