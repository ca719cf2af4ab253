package org.finback.io.internal.picture;

/** How a line is drawn: with round ends, and solid unless it has the lengths of dashes and gaps. */
public record Pen(int colour, double width, double... dashes) {}
