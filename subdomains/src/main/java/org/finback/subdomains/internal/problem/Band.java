package org.finback.subdomains.internal.problem;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** The frequencies, in Hz, that one mesh must serve. On one mesh a map is a smooth function of frequency. */
public record Band(double low, double high) {
    public static Band of(double frequency) {
        return new Band(frequency, frequency);
    }

    /** The narrowest that holds some frequencies. */
    public static Band around(double[] frequencies) {
        DoubleSummaryStatistics range = Arrays.stream(frequencies).summaryStatistics();
        return new Band(range.getMin(), range.getMax());
    }

    /** Some frequencies from one end to the other, evenly spaced in their logarithm; one alone is the highest. */
    public double[] samples(int count) {
        double[] samples = new double[low == high ? 1 : count];
        for (int index = 0; index < samples.length; index++) {
            samples[index] = index == samples.length - 1 ? high : low * Math.pow(high / low, index / (count - 1.0));
        }
        return samples;
    }
}
