package org.finback.solids.internal.body;

import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Frame;

/**
 * The turns about the x axis and the mirrors through it that take a solid to itself. Angles run from y towards z.
 *
 * @param order the number of those turns, the identity included
 * @param start the angle of a mirror's plane, if there are mirrors, and of the sector's first plane
 */
public record Symmetry(int order, boolean mirrored, double start) {
    public static final Symmetry NONE = new Symmetry(1, false, 0);

    /** Takes whether the signs of y and of z do not matter. If neither does, half a turn is a symmetry too. */
    public static Symmetry of(int around, boolean inY, boolean inZ) {
        return new Symmetry(
                inY && inZ && around % 2 == 1 ? 2 * around : around, inY || inZ, inY && !inZ ? Math.PI / 2 : 0);
    }

    /** The number of sectors. */
    public int copies() {
        return mirrored ? 2 * order : order;
    }

    /** That of a sector. */
    public double angle() {
        return 2 * Math.PI / copies();
    }

    public boolean isPeriodic() {
        return order > 1 && !mirrored;
    }

    /** What takes the first sector to each, starting with itself. */
    public List<Frame> motions() {
        return IntStream.range(0, copies()).mapToObj(this::motion).toList();
    }

    /** What takes the first sector to another. */
    public Frame motion(int sector) {
        var flip = new Frame(Point3.ORIGIN, Frame.IDENTITY.x(), Frame.IDENTITY.y(), new Point3(0, 0, -1));
        return mirrored && sector % 2 == 1
                ? Frame.aroundX(-start).then(flip).then(Frame.aroundX(start + (sector + 1) * angle()))
                : sector == 0 ? Frame.IDENTITY : Frame.aroundX(sector * angle());
    }

    /** The place among those motions of the sector that holds a point. */
    public int sector(Point3 point) {
        return Math.floorMod((int) Math.floor((Math.atan2(point.z(), point.y()) - start) / angle()), copies());
    }
}
