package org.finback.kernels.internal.special;

/** A batch of rings, each with its d² and its s, and the means that are found round them. A thread has one, and uses it again and again. */
public final class Rings {
    /** The three complex means, and that of F cos φ where it is wanted. */
    public static final int MEANS = 8;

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

    /**
     * Turns the three means into those with the weight cos φ = 1 − 2u²/s, where u² = R² − d². By parts,
     * ⟨u²F′ cos φ⟩ = −⟨u²F′⟩ − ⟨F cos φ⟩.
     */
    public void weightByCosine() {
        for (int part = 0; part < 2; part++) {
            double[] slope = means[2 + part];
            double[] moment = means[4 + part];
            double[] weighted = means[6 + part];
            System.arraycopy(weighted, 0, means[part], 0, count);
            for (int ring = 0; ring < count; ring++) {
                slope[ring] = spread[ring] > 0 ? slope[ring] - 2 * moment[ring] / spread[ring] : 0;
                moment[ring] = -moment[ring] - weighted[ring];
            }
        }
    }

    public static Rings ofThisThread() {
        return OWN.get();
    }
}
