package org.finback.kernels.internal.special;

/** A batch of rings, each with its d² and its s, and the means that are found round them. A thread has one, and uses it again and again. */
public final class Rings {
    /** The three complex means. */
    public static final int MEANS = 6;

    /** The most rings in a batch. */
    public static final int CAPACITY = 128;

    private static final ThreadLocal<Rings> OWN = ThreadLocal.withInitial(Rings::new);

    public final double[] nearSquared = new double[CAPACITY];
    public final double[] spread = new double[CAPACITY];

    /** By the mean's real or imaginary part, and then by ring. */
    public final double[][] means = new double[MEANS][CAPACITY];

    public int count;

    final RingSums sums = new RingSums();
    final RingSeries series = new RingSeries();

    private Rings() {}

    public static Rings ofThisThread() {
        return OWN.get();
    }
}
