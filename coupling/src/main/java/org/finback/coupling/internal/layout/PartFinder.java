package org.finback.coupling.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.finback.core.Geometry;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Motion;
import org.finback.core.internal.region.Locator;
import org.finback.core.internal.region.Region;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the part that a point of the device lies in. It is safe to share between threads. */
public final class PartFinder {
    private final boolean axisymmetric;
    private final Locator[] locators;
    private final Motion[] inverses;
    private final Bounds[] boxes;
    private final STRtree tree = new STRtree();
    private final List<Integer> openAir = new ArrayList<>();

    public PartFinder(Layout layout) {
        this(layout.geometry(), layout.parts());
    }

    PartFinder(Geometry geometry, List<Layout.Part> parts) {
        axisymmetric = geometry == Geometry.AXISYMMETRIC;
        locators = new Locator[parts.size()];
        inverses = new Motion[parts.size()];
        boxes = new Bounds[parts.size()];
        Map<Region, Locator> shared = new HashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            Layout.Part part = parts.get(index);
            locators[index] = shared.computeIfAbsent(part.outline(), Locator::new);
            inverses[index] = part.placement().inverse();
            boxes[index] = locators[index].bounds().moved(part.placement());
            if (part.footprint().isOpenAir()) {
                openAir.add(index);
            } else if (!part.interior().mayOverlap()) {
                tree.insert(boxes[index].grown(slack(index)).envelope(), index);
            }
        }
        tree.build();
    }

    /** The index of a part that holds the point, in its fluid or on its boundary, or −1 in solid. */
    public int partAt(Point point) {
        Point lifted = axisymmetric && point.y() < 0 ? new Point(point.x(), 0) : point;
        int found = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int part : near(Bounds.of(lifted))) {
            Locator.Nearest nearest = nearest(part, lifted);
            double outside = (nearest.inFluid() ? 0 : nearest.distance()) + (lifted.y() - point.y());
            if (outside == 0) {
                return part;
            }
            if (outside <= slack(part) && outside < least) {
                found = part;
                least = outside;
            }
        }
        return found;
    }

    /** The locator of a part's region, which works in the region's own coordinates. */
    public Locator locator(int part) {
        return locators[part];
    }

    /** The nearest boundary point of a part, to a point of the device. */
    Locator.Nearest nearest(int part, Point point) {
        return locators[part].nearest(inverses[part].apply(point));
    }

    /** How far a point of the device lies before a part's baffle. */
    double ahead(int part, Point point) {
        return locators[part].ahead(inverses[part].apply(point));
    }

    /** The parts whose boxes meet a box, and the open air last. */
    List<Integer> near(Bounds box) {
        List<Integer> parts = new ArrayList<>();
        tree.query(box.envelope(), part -> parts.add((Integer) part));
        Collections.sort(parts);
        parts.addAll(openAir);
        return parts;
    }

    List<Integer> openAir() {
        return openAir;
    }

    Bounds box(int part) {
        return boxes[part];
    }

    /** Allows also for the rounding that builds up on the way to a distant part. */
    double slack(int part) {
        return locators[part].slack() + 1e-12 * boxes[part].reach();
    }
}
