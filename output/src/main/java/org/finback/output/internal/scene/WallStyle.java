package org.finback.output.internal.scene;

import org.finback.core.Wall;
import org.finback.output.internal.canvas.LineStyle;

/** How each kind of wall is drawn and called. */
enum WallStyle {
    LOSSY("lossy wall", 0xb3261e),
    THERMOVISCOUS("thermoviscous wall", 0xe0621a),
    RIGID("rigid wall", 0x1b2733),
    SOFT("soft wall", 0x00a3b4),
    IMPEDANCE("impedance wall", 0x7b3fc4),
    GENERALIZED("generalized wall", 0x8a7a00);

    private final String label;
    private final int colour;

    WallStyle(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    static WallStyle of(Wall wall) {
        return valueOf(wall.type().name());
    }

    static boolean moves(Wall wall) {
        return !Wall.isZero(wall.f());
    }

    String label() {
        return label;
    }

    LineStyle pen(double width) {
        return new LineStyle(colour, width);
    }
}
