package org.finback.solids.internal.tetrahedra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.core.internal.spatial.Extent;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the element of a mesh that a point lies in, or lies nearest to. It is safe to share between threads. */
public final class ElementFinder {
    /** An element's box is grown by this share of its size, as it may bulge beyond its nodes. */
    private static final double MARGIN = 0.05;

    /** Newton's method converges in three or four steps within an element. More only serve points outside it. */
    private static final int MOST_STEPS = 8;

    private final TetMesh mesh;
    private final List<Extent> boxes = new ArrayList<>();
    private final STRtree tree = new STRtree();

    /**
     * The place in an element that is nearest to a point.
     *
     * @param distance from the point, which is 0 if that is within the element, and is otherwise good to a factor of about two
     */
    public record Spot(int element, double[] place, double distance) {}

    public ElementFinder(TetMesh mesh) {
        this.mesh = mesh;
        for (int element = 0; element < mesh.size(); element++) {
            Extent tight = Extent.of(mesh.element(element).nodes());
            Extent box = tight.grown(MARGIN * tight.size());
            boxes.add(box);
            tree.insert(
                    new Envelope(
                            box.least().x(),
                            box.most().x(),
                            box.least().y(),
                            box.most().y()),
                    element);
        }
        tree.build();
    }

    /** The elements whose boxes hold a point. */
    public List<Integer> near(Point3 point) {
        List<Integer> found = new ArrayList<>();
        tree.query(new Envelope(point.x(), point.x(), point.y(), point.y()), item -> {
            if (boxes.get((Integer) item).holds(point)) {
                found.add((Integer) item);
            }
        });
        found.sort(Comparator.comparingDouble(
                element -> boxes.get(element).centre().distance(point)));
        return found;
    }

    /** Empty if the point is well clear of all elements. */
    public Optional<Spot> find(Point3 point) {
        Spot best = null;
        for (int element : near(point)) {
            Spot spot = in(element, point);
            if (spot.distance == 0) {
                return Optional.of(spot);
            }
            best = best == null || spot.distance < best.distance ? spot : best;
        }
        return Optional.ofNullable(best);
    }

    /** Whatever its distance. */
    public Spot nearest(Point3 point) {
        return find(point)
                .orElseGet(() -> in(
                        Collections.min(
                                IntStream.range(0, mesh.size()).boxed().toList(),
                                Comparator.comparingDouble(
                                        element -> boxes.get(element).centre().distance(point))),
                        point));
    }

    public Spot in(int index, Point3 point) {
        Element element = mesh.element(index);
        double[] place = Places.centre();
        double size = boxes.get(index).size();
        for (int step = 0; step < MOST_STEPS; step++) {
            // Outside an element its polynomial may fold over, so each step starts from within.
            double[] from = Places.least(place) < 0 ? Places.clamped(place) : place;
            Point3 miss = point.minus(element.position(from));
            double[] next = Places.moved(from, element.jacobian(from), miss);
            double change = Math.abs(next[1] - place[1]) + Math.abs(next[2] - place[2]) + Math.abs(next[3] - place[3]);
            place = next;
            if (element.isStraight() || change < 1e-11 || (Places.least(place) < -0.5 && step > 0)) {
                break;
            }
        }
        double[] within = Places.clamped(place);
        double distance = element.position(within).distance(point);
        return new Spot(index, within, distance < 1e-9 * size ? 0 : distance);
    }
}
