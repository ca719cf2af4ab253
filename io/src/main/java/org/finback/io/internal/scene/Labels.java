package org.finback.io.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.io.internal.picture.Box;
import org.finback.io.internal.picture.Canvas;
import org.finback.io.internal.picture.Lettering;
import org.finback.io.internal.picture.Shape;

/** Sets names near their points, first come first served, and off the walls if it can. One that finds no room is left out. */
final class Labels {
    private static final double LONGEST = 130;

    /** In half widths of the label to the right, and in pixels down. */
    private static final double[][] PLACES = {
        {0, 0}, {1, -7}, {1, 7}, {-1, -7}, {-1, 7}, {1, 0}, {-1, 0}, {0, -15}, {0, 15}, {1, -13}, {1, 13}, {-1, -13}, {-1, 13},
        {1.5, 0}, {-1.5, 0}, {0, -21}, {0, 21}
    };

    private final Canvas canvas;
    private final Box frame;
    private final Shape walls;
    private final List<Box> taken = new ArrayList<>();

    Labels(Canvas canvas, Box frame, Shape walls) {
        this.canvas = canvas;
        this.frame = frame;
        this.walls = walls;
    }

    /** Keeps labels off a marker. */
    void avoid(Point pixel) {
        taken.add(new Box(pixel.x() - 4, pixel.y() - 4, 8, 8));
    }

    void put(String name, Point pixel, Lettering lettering) {
        String text = lettering.fit(name, LONGEST);
        double width = lettering.width(text) + 4;
        List<Box> free = new ArrayList<>();
        for (double[] place : PLACES) {
            var box = new Box(pixel.x() - width / 2 + place[0] * (width / 2 + 5), pixel.y() - 6 + place[1], width, 12);
            if (frame.holds(box) && taken.stream().noneMatch(box::meets)) {
                free.add(box);
            }
        }
        if (!free.isEmpty()) {
            Box box = free.stream().filter(each -> !walls.crosses(each)).findFirst().orElse(free.get(0));
            taken.add(box);
            canvas.text(text, box.centreX(), box.centreY(), walls.crosses(box) ? lettering.centred().haloed() : lettering.centred());
        }
    }
}
