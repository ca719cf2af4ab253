package org.finback.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.study.internal.Trial;

/** Lays out the designs of a grid or a sample, each as its parameters' values. */
final class Designs {
    static final int MOST = 100_000;

    private Designs() {}

    /** Every combination, with the last parameter changing fastest. */
    static List<double[]> grid(List<Parameter> parameters) {
        double count = parameters.stream()
                .mapToDouble(parameter -> parameter.grid().length)
                .reduce(1, (a, b) -> a * b);
        if (count > MOST) {
            throw new InputException(
                    "the grid has " + Phrases.number(count) + " designs, which is more than the limit of " + MOST,
                    "Take fewer values, or a sample");
        }
        List<double[]> designs = new ArrayList<>();
        for (int design = 0; design < count; design++) {
            double[] values = new double[parameters.size()];
            int rest = design;
            for (int index = values.length - 1; index >= 0; index--) {
                double[] steps = parameters.get(index).grid();
                values[index] = steps[rest % steps.length];
                rest /= steps.length;
            }
            designs.add(values);
        }
        return designs;
    }

    /** Each of a parameter's equal strata holds one design. Lists can make two designs equal, and then one is kept. */
    static List<double[]> latinHypercube(List<Parameter> parameters, int count, long seed) {
        var random = new Well19937c(seed);
        double[][] designs = new double[count][parameters.size()];
        for (int index = 0; index < parameters.size(); index++) {
            int[] strata = MathArrays.natural(count);
            MathArrays.shuffle(strata, random);
            for (int design = 0; design < count; design++) {
                designs[design][index] = parameters.get(index).sample((strata[design] + random.nextDouble()) / count);
            }
        }
        Set<List<Double>> met = new HashSet<>();
        return Arrays.stream(designs)
                .filter(values -> met.add(Trial.key(values)))
                .toList();
    }
}
