package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Divides frequencies into the peaks of a gain. Each peak has a cause of its own, so what is measured on one tells nothing of another. */
final class Peaks {
    /** A gain that falls and then rises again by this factor has a new peak. */
    private static final double DIP = 1.2;

    private Peaks() {}

    /** Takes the indices of all frequencies in rising order. A peak has only neighbours that are chosen. */
    static List<List<Integer>> of(List<Integer> rising, IntPredicate chosen, IntToDoubleFunction gains) {
        List<List<Integer>> peaks = new ArrayList<>();
        boolean onPeak = false;
        double highest = 0;
        double lowestSince = 0;
        for (int index : rising) {
            if (chosen.test(index)) {
                double gain = gains.applyAsDouble(index);
                if (!onPeak || Math.min(gain, highest) > DIP * lowestSince) {
                    peaks.add(new ArrayList<>());
                    highest = 0;
                }
                lowestSince = gain > highest ? gain : Math.min(lowestSince, gain);
                highest = Math.max(highest, gain);
                peaks.get(peaks.size() - 1).add(index);
            }
            onPeak = chosen.test(index);
        }
        return peaks;
    }
}
