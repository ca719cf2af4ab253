package org.finback.kernels.internal.special;

/** The means of F = exp(−cR)/R round some rings, by quadrature. Their points are taken together, in loops that the compiler vectorizes. */
final class RingSums {
    /** So many points are evaluated at once: enough for long loops, and few enough to stay in the cache. */
    private static final int BATCH = 384;

    /** exp(−x) is the series for x over 2 to this power, squared as often. */
    private static final int SQUARINGS = 9;

    /** Beyond this x it is below rounding. */
    private static final double MOST_DECAY = 40;

    private static final double[] EXPONENTIAL = {
        1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0
    };

    private final int[] rings = new int[Rings.CAPACITY];
    private final int[] ends = new int[Rings.CAPACITY];
    private int rules;
    private int count;

    /** At each point: R² − d², the weight, and room for the work. */
    private double[] excess = {};

    private double[] weight = {};
    private double[] distance = {};
    private double[] inverse = {};
    private double[] first = {};
    private double[] second = {};
    private double[] cosine = {};
    private double[] sine = {};

    /**
     * F.
     *
     * @param decay the real part of c
     * @param wave its imaginary part
     */
    record Integrand(double decay, double wave) {}

    /** Adds one of a batch's rings. Its means are written by the next {@link #sum} at the latest. */
    void add(Rings batch, int ring, RingPoints points, Integrand integrand) {
        int more = points.weights().length;
        if (count + more > excess.length) {
            sum(batch, integrand);
            if (more > excess.length) {
                allocate(Math.max(BATCH, more));
            }
        }
        double[] sinesSquared = points.sinesSquared();
        double spread = batch.spread[ring];
        double nearSquared = batch.nearSquared[ring];
        System.arraycopy(points.weights(), 0, weight, count, more);
        for (int point = 0; point < more; point++) {
            excess[count + point] = spread * sinesSquared[point];
            distance[count + point] = nearSquared;
        }
        count += more;
        rings[rules] = ring;
        ends[rules++] = count;
    }

    private void allocate(int size) {
        excess = new double[size];
        weight = new double[size];
        distance = new double[size];
        inverse = new double[size];
        first = new double[size];
        second = new double[size];
        cosine = new double[size];
        sine = new double[size];
    }

    /** Writes the means of the rings so far, and starts anew. */
    void sum(Rings batch, Integrand integrand) {
        if (count == 0) {
            return;
        }
        distances(distance, excess, inverse, count);
        if (integrand.decay > 0) {
            exponents(distance, integrand.decay, first, count);
            Phase.series(first, second, EXPONENTIAL, count);
            multiply(first, second, count);
            for (int squarings = 0; squarings < SQUARINGS; squarings += 3) {
                eighthPowers(first, count);
            }
            damp(weight, first, count);
        }
        multiply(weight, inverse, count);
        scale(distance, integrand.wave / (2 * Math.PI), count);
        Phase.ofTurns(distance, second, cosine, sine, count);
        for (int rule = 0; rule < rules; rule++) {
            sum(rule == 0 ? 0 : ends[rule - 1], ends[rule], integrand, batch, rings[rule]);
        }
        count = 0;
        rules = 0;
    }

    /** From d² to R. */
    private static void distances(double[] distance, double[] excess, double[] inverse, int count) {
        for (int point = 0; point < count; point++) {
            double root = Math.sqrt(distance[point] + excess[point]);
            distance[point] = root;
            inverse[point] = 1 / root;
        }
    }

    private static void exponents(double[] distance, double decay, double[] exponents, int count) {
        for (int point = 0; point < count; point++) {
            exponents[point] = Math.min(MOST_DECAY, decay * distance[point]) * (-1.0 / (1 << SQUARINGS));
        }
    }

    /** From x to (1 + x)⁸ − 1, which loses no digits of a small x. */
    private static void eighthPowers(double[] values, int count) {
        for (int point = 0; point < count; point++) {
            double x = values[point];
            x *= 2 + x;
            x *= 2 + x;
            values[point] = x * (2 + x);
        }
    }

    private static void damp(double[] weight, double[] lessOne, int count) {
        for (int point = 0; point < count; point++) {
            weight[point] *= 1 + lessOne[point];
        }
    }

    private static void multiply(double[] values, double[] factors, int count) {
        for (int point = 0; point < count; point++) {
            values[point] *= factors[point];
        }
    }

    private static void scale(double[] values, double factor, int count) {
        for (int point = 0; point < count; point++) {
            values[point] *= factor;
        }
    }

    /** F′ = −(1/R + c) F/(2R). */
    private void sum(int from, int to, Integrand integrand, Rings batch, int ring) {
        double decay = integrand.decay;
        double wave = integrand.wave;
        double real = 0;
        double imaginary = 0;
        double slopeReal = 0;
        double slopeImaginary = 0;
        double momentReal = 0;
        double momentImaginary = 0;
        double outerReal = 0;
        double outerImaginary = 0;
        for (int point = from; point < to; point++) {
            double own = inverse[point];
            double x = weight[point] * cosine[point];
            double y = weight[point] * sine[point];
            double slopeX = (wave * y + (own + decay) * x) * own;
            double slopeY = (wave * x - (own + decay) * y) * own;
            real += x;
            imaginary += y;
            slopeReal += slopeX;
            slopeImaginary += slopeY;
            momentReal += excess[point] * slopeX;
            momentImaginary += excess[point] * slopeY;
            outerReal += excess[point] * x;
            outerImaginary += excess[point] * y;
        }
        double[][] means = batch.means;
        double spread = batch.spread[ring];
        means[0][ring] = real;
        means[1][ring] = -imaginary;
        means[2][ring] = -slopeReal / 2;
        means[3][ring] = -slopeImaginary / 2;
        means[4][ring] = -momentReal / 2;
        means[5][ring] = -momentImaginary / 2;
        means[6][ring] = spread > 0 ? real - 2 * outerReal / spread : 0;
        means[7][ring] = spread > 0 ? 2 * outerImaginary / spread - imaginary : 0;
    }
}
