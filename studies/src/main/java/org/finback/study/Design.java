package org.finback.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.finback.Frequencies;
import org.finback.MapCounts;
import org.finback.coupling.Device;
import org.finback.study.internal.Trial;
import org.jspecify.annotations.Nullable;

/** One set of values for a study's parameters, with its results or its failure. */
public final class Design {
    private final Device device;
    private final Map<String, Double> parameters;
    private final Trial trial;
    private final OptionalDouble score;
    private final List<String> probes;

    /** Takes any design's device, for the names of the probes and terminals. */
    Design(Device device, Map<String, Double> parameters, Trial trial, @Nullable Objective objective) {
        this.device = device;
        this.parameters = Collections.unmodifiableMap(parameters);
        this.trial = trial;
        probes = List.copyOf(device.probes().keySet());
        double value = objective != null && trial.isSolved() ? objective.of(device, trial) : Double.NaN;
        score = Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns the values of the varied parameters, in the order in which they were given. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** Returns why it could not be solved, with the place, the cause and the remedy. */
    public Optional<String> failure() {
        return trial.isSolved() ? Optional.empty() : Optional.of(trial.failure());
    }

    /** Returns the value of the study's objective, if there is one and it is finite for this design. */
    public OptionalDouble score() {
        return score;
    }

    /**
     * Returns the frequencies.
     *
     * @throws IllegalStateException if the design failed
     */
    public Frequencies frequencies() {
        return Frequencies.of(solved().frequencies());
    }

    /**
     * Returns the total pressure at a probe, in Pa, at the frequency of an index.
     *
     * @throws IllegalStateException if the design failed
     */
    public Complex pressure(int index, String probe) {
        return solved().pressure(index, Objective.find("probe", probe, probes));
    }

    /**
     * Returns the share of a plane wave's power that comes back out of a terminal, at the frequency of an index.
     *
     * @throws IllegalStateException if the design failed
     */
    public double reflection(int index, String terminal) {
        return solved().reflection(index, Objective.find("terminal", terminal, device.terminals()));
    }

    /** Returns what was built for it and what was reused, in the run that solved it. */
    public MapCounts maps() {
        return trial.maps();
    }

    /** Returns a sentence for each reason to doubt its results. */
    public List<String> warnings() {
        return List.copyOf(trial.warnings());
    }

    Trial trial() {
        return trial;
    }

    private Trial solved() {
        if (!trial.isSolved()) {
            throw new IllegalStateException("The design " + parameters + " failed: " + trial.failure());
        }
        return trial;
    }
}
