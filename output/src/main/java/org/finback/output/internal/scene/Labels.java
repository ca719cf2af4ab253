package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.finback.core.Point;
import org.finback.output.internal.canvas.Box;
import org.finback.output.internal.canvas.Canvas;
import org.finback.output.internal.canvas.Colours;
import org.finback.output.internal.canvas.Lettering;
import org.finback.output.internal.canvas.LineStyle;
import org.finback.output.internal.canvas.Polylines;

/** Sets names near their points, first come first served, and off the walls if it can. One that finds no room is left out. */
final class Labels {
    private static final double LONGEST = 130;

    /** In half widths of the label to the right, and in pixels down. A marker's name takes only the nearest few. */
    private static final double[][] PLACES = {
        {0, 0},
        {1, -7},
        {1, 7},
        {-1, -7},
        {-1, 7},
        {1, 0},
        {-1, 0},
        {0, -15},
        {0, 15},
        {1, -13},
        {1, 13},
        {-1, -13},
        {-1, 13},
        {1.5, 0},
        {-1.5, 0},
        {0, -21},
        {0, 21},
        {1.5, -24},
        {1.5, 24},
        {-1.5, -24},
        {-1.5, 24},
        {0, -46},
        {0, 46}
    };

    private static final int NEAR = 17;

    private final Canvas canvas;
    private final Box frame;
    private final Polylines walls;
    private final List<Box> taken = new ArrayList<>();

    Labels(Canvas canvas, Box frame, Polylines walls) {
        this.canvas = canvas;
        this.frame = frame;
        this.walls = walls;
    }

    /** Keeps labels off a marker. */
    void avoid(Point pixel) {
        taken.add(new Box(pixel.x() - 4, pixel.y() - 4, 8, 8));
    }

    /** Names a marker. */
    void put(String name, Point pixel, Lettering lettering) {
        put(name, pixel, lettering, NEAR, middle -> true);
    }

    /** Names an area by a point of it. A label beyond a wall gets a line to the point, and avoids other areas. */
    void putArea(String name, Point pixel, Predicate<Point> allowed) {
        put(name, pixel, Lettering.SMALL, PLACES.length, allowed).ifPresent(box -> {
            var edge = new Point(
                    Math.max(box.left(), Math.min(box.right(), pixel.x())),
                    Math.max(box.top(), Math.min(box.bottom(), pixel.y())));
            var way = new Box(
                    Math.min(edge.x(), pixel.x()),
                    Math.min(edge.y(), pixel.y()),
                    Math.abs(edge.x() - pixel.x()),
                    Math.abs(edge.y() - pixel.y()));
            if (walls.crosses(way) && taken.stream().noneMatch(new Box(pixel.x(), pixel.y(), 0, 0)::meets)) {
                canvas.stroke(
                        Polylines.through(edge.x(), edge.y(), pixel.x(), pixel.y()), new LineStyle(Colours.MUTED, 0.7));
            }
        });
    }

    private Optional<Box> put(String name, Point pixel, Lettering lettering, int places, Predicate<Point> allowed) {
        String text = lettering.fit(name, LONGEST);
        double width = lettering.width(text) + 4;
        List<Box> free = new ArrayList<>();
        for (double[] place : Arrays.copyOf(PLACES, places)) {
            var box = new Box(pixel.x() - width / 2 + place[0] * (width / 2 + 5), pixel.y() - 6 + place[1], width, 12);
            if (frame.holds(box)
                    && taken.stream().noneMatch(box::meets)
                    && allowed.test(new Point(box.centreX(), box.centreY()))) {
                free.add(box);
            }
        }
        Optional<Box> best = free.stream().min(Comparator.comparing(walls::crosses));
        best.ifPresent(box -> {
            taken.add(box);
            canvas.text(
                    text,
                    box.centreX(),
                    box.centreY(),
                    walls.crosses(box) ? lettering.centred().haloed() : lettering.centred());
        });
        return best;
    }
}
