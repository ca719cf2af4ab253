package org.finback.core.internal.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.curve.Span;

/**
 * Decides on the true curves whether two regions share fluid, when they may share walls and vertices. They do if the
 * boundary of one enters the other, or if both lie on the same side of a common boundary.
 */
public final class Overlaps {
    private final Locator host;
    private final double tolerance;

    private Overlaps(Locator host, double tolerance) {
        this.host = host;
        this.tolerance = tolerance;
    }

    /** A point of one placed region that lies deeper than the tolerance within the other. */
    public static Optional<Point> find(
            Locator one, Motion onePlace, Locator other, Motion otherPlace, double tolerance) {
        return new Overlaps(one, tolerance)
                .intrusion(other, otherPlace.then(onePlace.inverse()))
                .map(onePlace::apply)
                .or(() -> new Overlaps(other, tolerance)
                        .intrusion(one, onePlace.then(otherPlace.inverse()))
                        .map(otherPlace::apply));
    }

    private Optional<Point> intrusion(Locator guest, Motion toHost) {
        Bounds window =
                host.region().unbounded() ? guest.bounds() : host.bounds().moved(toHost.inverse());
        for (Span drawn : guest.spansNear(window.grown(tolerance))) {
            Span span = drawn.moved(toHost);
            Point inward = span.curve().tangent(span.middle()).right().times(toHost.mirrored() ? 3 : -3);
            List<Point> witnesses = new ArrayList<>();
            witnesses.add(span.curve().point(span.middle()).plus(inward.times(tolerance)));
            double before = span.from();
            for (double t : events(span)) {
                witnesses.add(span.curve().point(t));
                if (t > before) {
                    witnesses.add(span.curve().point((before + t) / 2));
                }
                before = t;
            }
            for (Point witness : witnesses) {
                Locator.Nearest nearest = host.nearest(witness);
                if (nearest.inFluid() && Math.min(nearest.distance(), host.ahead(witness)) > tolerance) {
                    return Optional.of(witness);
                }
            }
        }
        return Optional.empty();
    }

    /** The parameters between which a span stays on one side of the host's boundary, and those where it is deepest. */
    private Set<Double> events(Span span) {
        Set<Double> events = new TreeSet<>(List.of(span.from(), span.to()));
        Curve curve = span.curve();
        for (Span wall : host.spansNear(span.bounds().grown(tolerance))) {
            if (span.clearance(wall) > tolerance) {
                continue;
            }
            events.add(span.closest(wall.start()));
            events.add(span.closest(wall.end()));
            if (curve.isStraight() && wall.curve().isStraight()) {
                double first = side(wall, span.start());
                double last = side(wall, span.end());
                if (Math.min(first, last) < -tolerance && Math.max(first, last) > tolerance) {
                    events.add(first / (first - last));
                }
            } else {
                events.addAll(span.roots(t -> side(wall, curve.point(t)), tolerance));
                events.addAll(span.roots(
                        t -> wall.curve().tangent(wall.closest(curve.point(t))).cross(curve.tangent(t)), 1e-9));
            }
        }
        return events;
    }

    /** The distance to the left of a span, prolonged by its tangents. */
    private static double side(Span span, Point point) {
        double t = span.closest(point);
        return span.curve().tangent(t).cross(point.minus(span.curve().point(t)));
    }
}
