package org.finback.output.internal.canvas;

/** A picture that knows its size. */
public interface Figure {
    double width();

    double height();

    /** What it shows, in a few words. */
    String title();

    void draw(Canvas canvas);

    /** The JSON from which a page shows the values under the cursor; empty if there are none. */
    default String readout() {
        return "";
    }

    /** An svg element, for a file or a page. Figures on one page need different keys, each a plain word. */
    default String svg(String key) {
        return SvgCanvas.render(this, key);
    }

    /** A PNG file, with two pixels to each of the figure's. */
    default byte[] png() {
        return PixelCanvas.render(this, 2).png();
    }
}
