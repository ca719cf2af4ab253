package org.finback.output.internal.canvas;

/** The colours that all figures share. */
public final class Colours {
    public static final int WHITE = 0xffffff;
    public static final int INK = 0x1b2733;
    public static final int MUTED = 0x566573;
    public static final int FRAME = 0x9aa6b2;
    public static final int GRID = 0xdde3e9;
    public static final int FAINT = 0xf0f3f6;

    private static final int[] CURVES = {
        0x1468b3, 0xe0621a, 0x15936b, 0xb8377f, 0x6f55c4, 0xc79a00, 0x22a8d1, 0x8a5a3c, 0x5d6b78, 0x7fa82b
    };
    private static final int[] MANY = {0x3b2a8c, 0x1468b3, 0x1aa6a0, 0x6db33f, 0xe0a800, 0xe0621a, 0xb0214d};
    private static final int[] RISING = {0x0b1030, 0x28206e, 0x63268c, 0xa3307e, 0xda4f5c, 0xf5853b, 0xfbc24f, 0xfdf6b8
    };
    private static final int[] SIGNED = {
        0x0c356b, 0x2470b3, 0x6aaed6, 0xc3dfee, 0xfbfaf7, 0xfbd3b8, 0xee9068, 0xc8402f, 0x761021
    };

    private Colours() {}

    /** A colour for one of some curves: distinct if they are few, and otherwise in order along a rainbow. */
    public static int curve(int index, int count) {
        return count <= CURVES.length ? CURVES[index] : along(MANY, index / (count - 1.0));
    }

    /** From dark at 0 to light at 1, so that it also reads in grey. */
    public static int rising(double share) {
        return along(RISING, share);
    }

    /** From blue at 0 through white to red at 1. */
    public static int signed(double share) {
        return along(SIGNED, share);
    }

    public static String hex(int colour) {
        return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
    }

    public static int mix(int from, int to, double share) {
        int weight = (int) (256 * share + 0.5);
        int redAndBlue = ((from & 0xff00ff) * (256 - weight) + (to & 0xff00ff) * weight + 0x800080) >>> 8;
        int green = ((from & 0xff00) * (256 - weight) + (to & 0xff00) * weight + 0x8000) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }

    private static int along(int[] stops, double share) {
        double position = (share > 0 ? Math.min(1, share) : 0) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) position);
        return mix(stops[stop], stops[stop + 1], position - stop);
    }
}
