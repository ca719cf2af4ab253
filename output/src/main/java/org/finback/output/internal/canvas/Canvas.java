package org.finback.output.internal.canvas;

/** What a figure is drawn on. */
public interface Canvas {
    void fill(Polylines shape, int colour);

    void stroke(Polylines shape, LineStyle pen);

    void text(String text, double x, double y, Lettering lettering);

    /** Stretches a raster smoothly over a box, and shows what lies within a mask. */
    void image(Raster raster, Box box, Polylines mask);

    /** Shows only what a drawing puts within a box. Calls do not nest. */
    void clipped(Box box, Runnable drawing);

    /** Gives a drawing a name that shows under the cursor, where the format allows. */
    default void named(String name, Runnable drawing) {
        drawing.run();
    }
}
