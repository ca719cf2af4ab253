package org.finback.coupling.internal.accuracy;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.finback.core.SolveException;
import org.finback.coupling.internal.coupled.FrequencyResult;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.readings.DeviceField;
import org.finback.coupling.internal.sweep.ExactSweep;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Meter;
import org.finback.coupling.internal.sweep.Sweeper;
import org.jspecify.annotations.Nullable;

/** The rounds that solve frequencies exactly. Each gives a frequency its verdict, or a finer mesh for the next round. */
final class ExactRounds {
    private final Sweeper sweeper;
    private final Tightening tightening;
    private final int firstDecades;
    private final boolean enriched;
    private final Verdicts verdicts;
    private final Consumer<Plan> accepted;
    private int highest = -1;
    private volatile @Nullable Plan plan;

    /** Takes who hears of each plan whose result is accepted. */
    ExactRounds(
            Sweeper sweeper,
            Tightening tightening,
            int firstDecades,
            boolean enriched,
            Verdicts verdicts,
            Consumer<Plan> accepted) {
        this.sweeper = sweeper;
        this.tightening = tightening;
        this.firstDecades = firstDecades;
        this.enriched = enriched;
        this.verdicts = verdicts;
        this.accepted = accepted;
    }

    /** The last plan of the highest frequency that it solved. */
    Plan plan() {
        return Objects.requireNonNull(plan);
    }

    /** Solves each frequency that has no result once more. */
    void solveOpen(Listener listener) {
        List<Integer> open = verdicts.open();
        highest = highest < 0 ? open.get(0) : highest;
        // The highest is the largest, so it is meshed first: if it is refused, nothing has been solved in vain.
        ExactSweep first = sweep(open.get(0));
        var meter = new Meter(listener, "Solving", open.size());
        sweeper.services().workers().forEach(open.size(), rank -> {
            solve(open.get(rank), rank == 0 ? first : sweep(open.get(rank)));
            meter.step(1);
        });
    }

    private ExactSweep sweep(int index) {
        double frequency = verdicts.frequency(index);
        return verdicts.band(index)
                .map(band -> band.exact(frequency))
                .orElseGet(() -> exact(frequency, verdicts.decades(index)));
    }

    /** A frequency that is in doubt on a band's mesh goes on to its own, so that what is said of it does not depend on the band. */
    private void solve(int index, ExactSweep sweep) {
        double frequency = verdicts.frequency(index);
        int decades = verdicts.decades(index);
        Optional<FittedSweep> band = verdicts.band(index);
        if (index == highest) {
            plan = sweep.plan();
        }
        FrequencyResult result;
        try {
            result = sweep.result();
        } catch (SolveException singular) {
            if (band.isPresent()) {
                verdicts.retry(index, firstDecades);
            } else {
                verdicts.singular(index, sweep.plan(), singular);
            }
            return;
        }
        int needed = tightening.needed(result);
        if (needed > decades || (band.isPresent() && !tightening.isBeyondDoubt(result))) {
            verdicts.retry(index, needed);
        } else if (!tightening.isMeaningful(decades, result.resonance())) {
            verdicts.singular(index, sweep.plan(), sweep.singular(result.resonance()));
        } else {
            accepted.accept(sweep.plan());
            // A long sweep could not keep every plan, so a field makes its own again.
            verdicts.accept(
                    index,
                    result,
                    fields(() -> band.map(own -> own.exact(frequency)).orElseGet(() -> exact(frequency, decades))),
                    !tightening.holds(decades, result));
        }
    }

    private static Function<List<Double>, List<DeviceField>> fields(Supplier<ExactSweep> sweep) {
        return same -> Collections.nCopies(same.size(), sweep.get().field());
    }

    private ExactSweep exact(double frequency, int decades) {
        return sweeper.exact(frequency, tightening.partTolerance(decades), enriched);
    }
}
