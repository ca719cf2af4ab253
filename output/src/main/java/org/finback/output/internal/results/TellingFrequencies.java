package org.finback.output.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the frequencies at which a field is worth a look: the strongest peaks or notches, the highest, and the middle. */
final class TellingFrequencies {
    private static final int COUNT = 3;
    private static final double LEAST_PROMINENCE = 1;
    private static final double LEAST_RATIO = 1.4;
    private static final double WEIGHT_OF_NOTCHES = 0.5;

    private TellingFrequencies() {}

    /** Takes rising frequencies and a level in dB at each, and returns indices, the most telling first. */
    static List<Integer> of(double[] frequencies, double[] levels) {
        int last = frequencies.length - 1;
        if (frequencies.length <= COUNT) {
            return IntStream.rangeClosed(0, last).boxed().toList();
        }
        double[] prominences = new double[frequencies.length];
        List<Integer> candidates = new ArrayList<>();
        double[] depths = Arrays.stream(levels).map(level -> -level).toArray();
        for (int index = 1; index < last; index++) {
            prominences[index] = prominence(levels, index) + WEIGHT_OF_NOTCHES * prominence(depths, index);
            if (prominences[index] >= LEAST_PROMINENCE) {
                candidates.add(index);
            }
        }
        candidates.sort(Comparator.comparingDouble(index -> -prominences[index]));
        List<Integer> chosen = new ArrayList<>();
        double apart = Math.min(LEAST_RATIO, Math.pow(frequencies[last] / frequencies[0], 0.2));
        choose(frequencies, candidates, apart, COUNT - 1, chosen);
        choose(
                frequencies,
                List.of(last, Run.nearest(frequencies, Math.sqrt(frequencies[0] * frequencies[last])), 0),
                apart,
                COUNT,
                chosen);
        return chosen;
    }

    private static void choose(
            double[] frequencies, List<Integer> candidates, double apart, int most, List<Integer> chosen) {
        for (int candidate : candidates) {
            if (chosen.size() < most
                    && chosen.stream()
                            .allMatch(other -> Math.abs(Math.log(frequencies[other] / frequencies[candidate]))
                                    > Math.log(apart))) {
                chosen.add(candidate);
            }
        }
    }

    /** How far a peak stands above its surroundings; zero for what is no peak. */
    private static double prominence(double[] levels, int index) {
        boolean peak = levels[index] > levels[index - 1] && levels[index] >= levels[index + 1];
        return peak ? levels[index] - Math.max(valley(levels, index, -1), valley(levels, index, 1)) : 0;
    }

    /** The lowest level on one side of a peak, before anything higher. */
    private static double valley(double[] levels, int peak, int step) {
        double lowest = levels[peak];
        for (int index = peak + step;
                index >= 0 && index < levels.length && levels[index] <= levels[peak];
                index += step) {
            lowest = Math.min(lowest, levels[index]);
        }
        return lowest;
    }
}
