package org.finback.output.internal.canvas;

/** How a line is drawn: with round ends, and solid unless it has the lengths of dashes and gaps. */
public record LineStyle(int colour, double width, double... dashes) {}
