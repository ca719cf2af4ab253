package org.finback.core.internal.algebra;

import java.util.List;

/** Builds orthonormal bases of real vectors. Only arithmetic and square roots decide them, so every machine finds the same. */
public final class RealVectors {
    private RealVectors() {}

    /** Makes a vector orthonormal to those chosen and adds it to them, and takes its share out of some candidates. */
    public static void accept(double[] vector, List<double[]> chosen, List<double[]> candidates) {
        for (int pass = 0; pass < 2; pass++) {
            chosen.forEach(earlier -> combine(vector, 1, earlier, -dot(vector, earlier)));
        }
        combine(vector, 1 / Math.sqrt(dot(vector, vector)), vector, 0);
        chosen.add(vector);
        candidates.forEach(candidate -> combine(candidate, 1, vector, -dot(candidate, vector)));
    }

    /**
     * Jacobi rotations make the vectors orthogonal in the plain norm too. Each then lives on one scale, which keeps the
     * matching system well conditioned.
     */
    public static void separateScales(List<double[]> vectors) {
        boolean turned = true;
        for (int sweep = 0; turned && sweep < 40; sweep++) {
            turned = false;
            for (int first = 0; first < vectors.size(); first++) {
                for (int second = 0; second < first; second++) {
                    turned |= rotate(vectors.get(first), vectors.get(second));
                }
            }
        }
        vectors.forEach(vector -> combine(vector, 1 / Math.sqrt(dot(vector, vector)), vector, 0));
    }

    /** Accepts the longest of the candidates, until all that are left of them are shorter than 1. */
    public static void acceptGreedily(List<double[]> chosen, List<double[]> candidates) {
        while (!candidates.isEmpty() && chosen.size() < candidates.get(0).length) {
            double[] worst = candidates.get(0);
            double largest = 0;
            for (double[] candidate : candidates) {
                double square = dot(candidate, candidate);
                worst = square > largest ? candidate : worst;
                largest = Math.max(largest, square);
            }
            if (!(largest >= 1)) {
                return;
            }
            accept(worst.clone(), chosen, candidates);
        }
    }

    private static boolean rotate(double[] a, double[] b) {
        double overlap = dot(a, b);
        double normA = dot(a, a);
        double normB = dot(b, b);
        if (overlap * overlap <= 1e-30 * normA * normB) {
            return false;
        }
        double ratio = (normB - normA) / (2 * overlap);
        double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double[] oldA = a.clone();
        combine(a, cosine, b, -cosine * tangent);
        combine(b, cosine, oldA, cosine * tangent);
        return true;
    }

    private static void combine(double[] target, double own, double[] other, double factor) {
        for (int index = 0; index < target.length; index++) {
            target[index] = own * target[index] + factor * other[index];
        }
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int index = 0; index < a.length; index++) {
            sum += a[index] * b[index];
        }
        return sum;
    }
}
