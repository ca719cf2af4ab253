package org.finback.subdomains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;
import org.finback.core.internal.region.Edge;
import org.finback.core.internal.region.Region;

/** What the tests measure of an outline. */
public final class Measures {
    private Measures() {}

    public static Point at(double x, double y) {
        return new Point(x, y);
    }

    /** The fluid's area, which is right only if every loop runs the right way round. */
    public static double area(Shape outline) {
        return ((Outline) outline)
                .region().loops().stream()
                        .mapToDouble(loop ->
                                Curves.area(loop.stream().map(Edge::curve).toList()))
                        .sum();
    }

    public static Curve port(Shape outline, String name) {
        return ((Outline) outline)
                .region().edges().stream()
                        .filter(edge -> name.equals(edge.port()))
                        .findFirst()
                        .orElseThrow()
                        .curve();
    }

    public static double wallLength(Shape outline) {
        return ((Outline) outline)
                .region().edges().stream()
                        .filter(Edge::isWall)
                        .mapToDouble(edge -> Curves.length(edge.curve()))
                        .sum();
    }

    public static void assertRefused(ThrowingCallable call, String place, String... words) {
        InputException error = catchThrowableOfType(InputException.class, call);
        assertThat(error).hasMessageContainingAll(words);
        assertThat(error.place()).isEqualTo(place);
    }

    /** Requires edges to meet, with equal tangents and curvatures between walls and right angles at ports. */
    public static void assertSmooth(Outline outline) {
        Region region = outline.region();
        for (int index = 0; index < region.edges().size(); index++) {
            Edge before = region.edge(index);
            Edge after = region.edge(region.next(index));
            assertThat(before.curve().end().distance(after.curve().start())).isLessThan(1e-14);
            double angle = Curves.angle(before.curve().tangent(1), after.curve().tangent(0));
            if (before.isWall() && after.isWall()) {
                assertThat(angle).isCloseTo(0, within(1e-10));
                assertThat(before.curve().curvature(1)).isCloseTo(after.curve().curvature(0), within(1e-7));
            } else {
                assertThat(angle).isCloseTo(Math.PI / 2, within(1e-10));
            }
        }
    }
}
