package org.finback.io.internal.picture;

/** What a figure is drawn on. */
public interface Canvas {
    void fill(Shape shape, int colour);

    void stroke(Shape shape, Pen pen);

    void text(String text, double x, double y, Lettering lettering);

    /** Stretches a raster smoothly over a box, and shows what lies within a mask. */
    void image(Raster raster, Box box, Shape mask);

    /** Shows only what a drawing puts within a box. Calls do not nest. */
    void clipped(Box box, Runnable drawing);

    /** Gives a drawing a name that shows under the cursor, where the format allows. */
    default void named(String name, Runnable drawing) {
        drawing.run();
    }
}
