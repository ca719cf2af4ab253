package org.finback.output.internal.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.finback.core.Point;

/** Draws into pixels with smooth edges. Each shape is first traced as the share of every pixel that it covers. */
public final class PixelCanvas implements Canvas {
    private static final int SCANS_PER_PIXEL = 8;
    private static final double LONGEST_DAB = 12;

    private final double zoom;
    private final int width;
    private final int height;
    private final int[] pixels;
    private final float[] cover;
    private Box clip;
    private int left;
    private int right;
    private int top;
    private int bottom;

    private PixelCanvas(Figure figure, double zoom) {
        this.zoom = zoom;
        width = (int) Math.ceil(figure.width() * zoom);
        height = (int) Math.ceil(figure.height() * zoom);
        pixels = new int[width * height];
        cover = new float[width * height];
        clip = new Box(0, 0, width, height);
        Arrays.fill(pixels, Colours.WHITE);
        forget();
    }

    public static Raster render(Figure figure, double zoom) {
        var canvas = new PixelCanvas(figure, zoom);
        figure.draw(canvas);
        return new Raster(canvas.width, canvas.height, canvas.pixels);
    }

    @Override
    public void fill(Polylines shape, int colour) {
        traceInside(shape);
        paint((x, y) -> colour);
    }

    @Override
    public void stroke(Polylines shape, LineStyle pen) {
        for (List<Point> line : shape.lines()) {
            int dash = 0;
            double remaining = pen.dashes().length == 0 ? Double.POSITIVE_INFINITY : pen.dashes()[0] * zoom;
            for (int index = 1; index < line.size(); index++) {
                Point from = line.get(index - 1).times(zoom);
                Point to = line.get(index).times(zoom);
                for (double length = from.distance(to); length > 0; ) {
                    double step = Math.min(length, Math.min(remaining, LONGEST_DAB));
                    Point next = from.plus(to.minus(from).times(step / length));
                    if (dash % 2 == 0) {
                        dab(from, next, pen.width() * zoom / 2);
                    }
                    from = next;
                    length -= step;
                    remaining -= step;
                    if (remaining <= 0) {
                        dash++;
                        remaining = pen.dashes()[dash % pen.dashes().length] * zoom;
                    }
                }
            }
        }
        paint((x, y) -> pen.colour());
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        var shape = new Polylines();
        double start = -lettering.anchor() * lettering.width(text);
        for (int codePoint : text.codePoints().toArray()) {
            for (List<Point> contour : Glyphs.outline(codePoint)) {
                for (int index = 0; index < contour.size(); index++) {
                    double along = start + contour.get(index).x() * lettering.size();
                    double below = lettering.drop() + contour.get(index).y() * lettering.size();
                    Point point =
                            lettering.upwards() ? new Point(x + below, y - along) : new Point(x + along, y + below);
                    shape = index == 0 ? shape.moveTo(point.x(), point.y()) : shape.lineTo(point.x(), point.y());
                }
            }
            start += Glyphs.advance(codePoint) * lettering.size();
        }
        if (lettering.halo()) {
            stroke(shape, new LineStyle(Colours.WHITE, 3));
        }
        fill(shape, lettering.colour());
    }

    @Override
    public void image(Raster raster, Box box, Polylines mask) {
        traceInside(mask);
        paint((x, y) -> raster.at(
                ((x + 0.5) / zoom - box.left()) / box.width(), ((y + 0.5) / zoom - box.top()) / box.height()));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Box whole = clip;
        clip = new Box(box.left() * zoom, box.top() * zoom, box.width() * zoom, box.height() * zoom);
        drawing.run();
        clip = whole;
    }

    /** Each edge steps the winding number where it crosses a scan line; sums along the rows then give the cover. */
    private void traceInside(Polylines shape) {
        for (List<Point> line : shape.lines()) {
            for (int index = 0; index < line.size(); index++) {
                Point from = line.get(index).times(zoom);
                Point to = line.get((index + 1) % line.size()).times(zoom);
                double step = Math.signum(to.y() - from.y()) / SCANS_PER_PIXEL;
                int first = (int) Math.ceil(Math.max(0, Math.min(from.y(), to.y())) * SCANS_PER_PIXEL - 0.5);
                int end = (int) Math.ceil(Math.min(height, Math.max(from.y(), to.y())) * SCANS_PER_PIXEL - 0.5);
                for (int scan = first; scan < end; scan++) {
                    double share = ((scan + 0.5) / SCANS_PER_PIXEL - from.y()) / (to.y() - from.y());
                    double x = Math.max(0, Math.min(width - 1.001, from.x() + share * (to.x() - from.x())));
                    int row = scan / SCANS_PER_PIXEL;
                    cover[row * width + (int) x] += (float) (step * (1 - x + (int) x));
                    cover[row * width + (int) x + 1] += (float) (step * (x - (int) x));
                    touch((int) x, row);
                    touch((int) x + 1, row);
                }
            }
        }
        for (int y = top; y <= bottom; y++) {
            for (int x = left + 1; x <= right; x++) {
                cover[y * width + x] += cover[y * width + x - 1];
            }
        }
    }

    /** Covers what is within a radius of a short segment. */
    private void dab(Point from, Point to, double radius) {
        Point run = to.minus(from);
        double squared = Math.max(1e-12, run.dot(run));
        int lastX = (int) Math.min(width - 1, Math.max(from.x(), to.x()) + radius + 1);
        int lastY = (int) Math.min(height - 1, Math.max(from.y(), to.y()) + radius + 1);
        for (int y = (int) Math.max(0, Math.min(from.y(), to.y()) - radius - 1); y <= lastY; y++) {
            for (int x = (int) Math.max(0, Math.min(from.x(), to.x()) - radius - 1); x <= lastX; x++) {
                var offset = new Point(x + 0.5 - from.x(), y + 0.5 - from.y());
                double distance = offset.distance(run.times(Math.max(0, Math.min(1, offset.dot(run) / squared))));
                cover[y * width + x] = Math.max(cover[y * width + x], (float) (radius + 0.5 - distance));
                touch(x, y);
            }
        }
    }

    private void paint(IntBinaryOperator colour) {
        int from = (int) Math.max(left, Math.ceil(clip.left() - 0.5));
        int to = (int) Math.min(right, Math.floor(clip.right() - 0.5));
        for (int y = top; y <= bottom; y++) {
            if (y + 0.5 >= clip.top() && y + 0.5 <= clip.bottom()) {
                paint(colour, y, from, to);
            }
            Arrays.fill(cover, y * width + left, y * width + right + 1, 0);
        }
        forget();
    }

    private void paint(IntBinaryOperator colour, int y, int from, int to) {
        for (int x = from, at = y * width + from; x <= to; x++, at++) {
            float share = cover[at] < 0 ? -cover[at] : cover[at];
            if (share > 0.998f) {
                pixels[at] = colour.applyAsInt(x, y);
            } else if (share > 0.002f) {
                pixels[at] = Colours.mix(pixels[at], colour.applyAsInt(x, y), share);
            }
        }
    }

    private void touch(int x, int y) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
    }

    private void forget() {
        left = width;
        top = height;
        right = -1;
        bottom = -1;
    }
}
