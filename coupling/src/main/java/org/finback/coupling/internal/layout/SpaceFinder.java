package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.finback.core.Point3;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.spatial.Extent;
import org.finback.core.internal.spatial.Frame;
import org.finback.subdomains.internal.part.Footprint;

/** Finds the part that a point of a device in space lies in. It is safe to share between threads. */
public final class SpaceFinder {
    private final List<Layout.Part> parts;
    private final List<Extent> boxes = new ArrayList<>();
    private final List<Frame> toPlanes = new ArrayList<>();
    private final List<Motion> toFootprints = new ArrayList<>();
    private final List<ToDoubleFunction<Point3>> distances = new ArrayList<>();

    public SpaceFinder(List<Layout.Part> parts) {
        this.parts = parts;
        Map<Footprint, ToDoubleFunction<Point3>> shared = new HashMap<>();
        for (Layout.Part part : parts) {
            Extent box = part.footprint().extent().moved(part.toDevice());
            // A curved wall may bulge beyond the points that its box was taken from.
            boxes.add(box.grown(0.02 * box.size()));
            toPlanes.add(part.frame().inverse());
            toFootprints.add(part.placement().inverse());
            distances.add(shared.computeIfAbsent(part.footprint(), Footprint::distances));
        }
    }

    /** The index of a part that holds the point, in its air or on its boundary, or −1 in solid. Open air comes last. */
    public int partAt(Point3 point) {
        int open = -1;
        for (int part = 0; part < parts.size(); part++) {
            if (holds(part, point)) {
                if (!parts.get(part).footprint().isOpenAir()) {
                    return part;
                }
                open = part;
            }
        }
        return open;
    }

    boolean holds(int part, Point3 point) {
        return !parts.get(part).interior().mayOverlap()
                && (parts.get(part).footprint().isOpenAir() || boxes.get(part).holds(point))
                && distance(part, point) == 0;
    }

    boolean mayMeet(int one, int other) {
        return parts.get(other).footprint().isOpenAir() || boxes.get(one).meets(boxes.get(other));
    }

    double distance(int part, Point3 point) {
        return distances
                .get(part)
                .applyAsDouble(toFootprints
                        .get(part)
                        .apply(parts.get(part)
                                .footprint()
                                .fold(toPlanes.get(part).apply(point))));
    }
}
