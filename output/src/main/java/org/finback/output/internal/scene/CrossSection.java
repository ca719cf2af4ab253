package org.finback.output.internal.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.Solution;
import org.finback.Velocity;
import org.finback.core.Point;
import org.finback.core.Wall;
import org.finback.coupling.internal.layout.PartFinder;

/** A line across the narrowest passage that has thermoviscous walls: from the middle of a wall to the one that faces it, or to the axis. */
public record CrossSection(String part, Point from, Point to) {
    private static final int POINTS = 61;

    /** Two walls face each other if their directions differ by less than the angle of this cosine. */
    private static final double FACING = 0.9;

    public static Optional<CrossSection> narrowest(Scene scene) {
        List<Scene.Side> sides = scene.loops().stream().flatMap(List::stream).toList();
        return sides.stream()
                .filter(side -> side.edge().is(Wall.Type.THERMOVISCOUS))
                .flatMap(side -> across(scene, side, sides).stream())
                .min(Comparator.comparingDouble(section -> section.from.distance(section.to)));
    }

    private static Optional<CrossSection> across(Scene scene, Scene.Side side, List<Scene.Side> sides) {
        Point from = side.edge().curve().point(0.5);
        Point along = side.edge().curve().tangent(0.5);
        Point inward = along.right().times(-1);
        double nearest = Double.POSITIVE_INFINITY;
        boolean faces = false;
        for (Scene.Side other : sides) {
            for (int index = 1; index < other.points().size(); index++) {
                Point start = other.points().get(index - 1).minus(from);
                Point run = other.points().get(index).minus(other.points().get(index - 1));
                double share = -start.dot(along) / run.dot(along);
                double distance = start.plus(run.times(share)).dot(inward);
                if (run.dot(along) < 0 && share >= 0 && share <= 1 && distance > 0 && distance < nearest) {
                    nearest = distance;
                    faces = !other.edge().isPort() && -run.unit().dot(along) > FACING;
                }
            }
        }
        return faces
                ? Optional.of(new CrossSection(
                        scene.layout().parts().get(side.place().part()).name(), from, from.plus(inward.times(nearest))))
                : Optional.empty();
    }

    /** From the first wall, crowded towards both ends as the layers are. */
    public double[] distances() {
        return IntStream.range(0, POINTS)
                .mapToDouble(point -> from.distance(to) * (1 - Math.cos(Math.PI * point / (POINTS - 1))) / 2)
                .toArray();
    }

    /** The amplitude of the velocity along the passage at each distance. It is NaN where a curved wall is nearer than its polyline. */
    public double[] speeds(Scene scene, Solution solution) {
        var finder = new PartFinder(scene.layout());
        Point across = to.minus(from).unit();
        return Arrays.stream(distances())
                .mapToObj(distance -> from.plus(across.times(distance)))
                .mapToDouble(point -> {
                    if (finder.partAt(point) < 0) {
                        return Double.NaN;
                    }
                    Velocity velocity = solution.velocity(point);
                    return velocity.x()
                            .multiply(across.y())
                            .subtract(velocity.y().multiply(across.x()))
                            .abs();
                })
                .toArray();
    }
}
