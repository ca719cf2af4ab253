package org.finback.io.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.finback.core.Point;
import org.finback.io.internal.picture.Box;
import org.finback.io.internal.picture.Canvas;
import org.finback.io.internal.picture.Lettering;

/** Sets names near their points, first come first served. One that finds no room is left out. */
final class Labels {
    private static final double LONGEST = 130;
    private static final int[][] PLACES = {{0, 0}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -2}, {0, 2}
    };

    private final Canvas canvas;
    private final Box frame;
    private final List<Box> taken = new ArrayList<>();

    Labels(Canvas canvas, Box frame) {
        this.canvas = canvas;
        this.frame = frame;
    }

    /** Keeps labels off a marker. */
    void avoid(Point pixel) {
        taken.add(new Box(pixel.x() - 4, pixel.y() - 4, 8, 8));
    }

    /** Tries the point itself, and then the places round it. */
    void put(String name, Point pixel, Lettering lettering) {
        String text = lettering.fit(name, LONGEST);
        double width = lettering.width(text) + 4;
        for (int[] place : PLACES) {
            var box = new Box(
                    pixel.x() - width / 2 + place[0] * (width / 2 + 5), pixel.y() - 6 + place[1] * 7.0, width, 12);
            if (frame.holds(box) && taken.stream().noneMatch(box::meets)) {
                taken.add(box);
                canvas.text(
                        text, box.centreX(), box.centreY(), lettering.centred().haloed());
                return;
            }
        }
    }
}
