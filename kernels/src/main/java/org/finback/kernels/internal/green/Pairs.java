package org.finback.kernels.internal.green;

import org.jspecify.annotations.Nullable;

/** A batch of source and target points for a kernel. One thread fills it and uses it again and again. */
public final class Pairs {
    /** The chord from the target to the source. */
    public final double[] chordX;

    public final double[] chordY;
    public final double[] sourceNormalX;
    public final double[] sourceNormalY;

    /** The source's share of the length. */
    public final double[] weight;

    public final double[] targetY;
    public final double[] targetNormalX;
    public final double[] targetNormalY;
    public final double[] targetCurvature;

    /** Room for a kernel's intermediate values. */
    public final double[] scratch = new double[12];

    public int count;

    private @Nullable Pairs spare;

    public Pairs(int capacity) {
        chordX = new double[capacity];
        chordY = new double[capacity];
        sourceNormalX = new double[capacity];
        sourceNormalY = new double[capacity];
        weight = new double[capacity];
        targetY = new double[capacity];
        targetNormalX = new double[capacity];
        targetNormalY = new double[capacity];
        targetCurvature = new double[capacity];
    }

    /** A second batch of the same size, for a kernel that is made of another. */
    public Pairs spare() {
        spare = spare == null ? new Pairs(weight.length) : spare;
        return spare;
    }
}
