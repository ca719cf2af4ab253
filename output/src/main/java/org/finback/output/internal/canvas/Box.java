package org.finback.output.internal.canvas;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public double centreX() {
        return left + width / 2;
    }

    public double centreY() {
        return top + height / 2;
    }

    public boolean meets(Box other) {
        return left < other.right() && other.left < right() && top < other.bottom() && other.top < bottom();
    }

    public boolean holds(Box other) {
        return left <= other.left && other.right() <= right() && top <= other.top && other.bottom() <= bottom();
    }
}
