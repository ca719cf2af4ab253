package org.finback.coupling.internal.accuracy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.internal.algebra.Matrices;
import org.finback.coupling.internal.kind.PartMesh;
import org.finback.coupling.internal.reuse.KnownBands;
import org.finback.coupling.internal.sweep.FittedSweep;
import org.finback.coupling.internal.sweep.Listener;
import org.finback.coupling.internal.sweep.Sweeper;
import org.finback.subdomains.internal.problem.Band;

/** Chooses the band and the mesh on which some frequencies are fitted, if fits pay. */
final class Attempts {
    /** So many exact solves cost less than fitting on a mesh that is a decade finer. */
    private static final int LEFT_TO_EXACT = 3;

    private final Sweeper sweeper;
    private final Tightening tightening;
    private final double[] all;
    private final double tolerance;
    private final Listener listener;
    private final KnownBands bands;

    /** Takes all of a run's frequencies, and the tolerance that fits start from. */
    Attempts(Sweeper sweeper, Tightening tightening, double[] all, double tolerance, Listener listener) {
        this.sweeper = sweeper;
        this.tightening = tightening;
        this.all = all;
        this.tolerance = tolerance;
        this.listener = listener;
        bands = new KnownBands(
                sweeper.groups(), tightening.tolerance(), sweeper.services().store());
    }

    /** For all frequencies. It takes the mesh that the user asked for, unless a pilot shows that most of the band needs a finer one. */
    Optional<Attempt> first(int decades) {
        int[] indices = Matrices.range(0, all.length);
        return stored(indices, decades).or(() -> {
            if (!sweeper.paysToFit(all)) {
                return Optional.empty();
            }
            FittedSweep sweep = sweeper.fitted(Band.around(all), all, tightening.partTolerance(decades), listener);
            int needed = sweep.parts().isEmpty() ? 0 : scout(sweep);
            return (needed > decades ? attempt(indices, Band.around(all), needed) : Optional.<Attempt>empty())
                    .or(() -> Optional.of(new Attempt(sweep, indices, decades, tolerance)))
                    .filter(attempt -> !attempt.sweep().parts().isEmpty());
        });
    }

    /** The decades that the middle one of three frequencies needs, from the quartiles of those asked for. They are the pilot's first. */
    private int scout(FittedSweep sweep) {
        double[] sorted = Arrays.stream(all).sorted().toArray();
        List<Double> pilot = sweep.pilot();
        List<Double> some = IntStream.rangeClosed(1, 3)
                .mapToObj(quarter -> pilot.stream()
                        .min(Comparator.comparingDouble(
                                frequency -> Math.abs(Math.log(frequency / sorted[quarter * sorted.length / 4])))))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        int[] needs = sweep.scout(some).stream()
                .filter(tightening::isBeyondDoubt)
                .mapToInt(tightening::needed)
                .sorted()
                .toArray();
        return needs.length == 0 ? 0 : needs[(needs.length - 1) / 2];
    }

    /** For the frequencies that an attempt has found to need finer meshes. Takes the decades that each needs, by its index. */
    Optional<Attempt> finer(Map<Integer, Integer> wanting) {
        int[] indices =
                wanting.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        if (indices.length == 0) {
            return Optional.empty();
        }
        int decades = wanting.values().stream().sorted().toList().get(Math.max(0, indices.length - 1 - LEFT_TO_EXACT));
        double[] frequencies = frequencies(indices);
        return stored(indices, decades)
                .or(() -> sweeper.paysToFitAgain(frequencies)
                        ? attempt(indices, Band.around(frequencies), decades)
                        : Optional.empty());
    }

    /** Notes where an attempt's fits are to be found. */
    void remember(Attempt attempt) {
        bands.add(new KnownBands.Known(attempt.sweep().plan().conditions().band(), attempt.decades()));
    }

    private Optional<Attempt> stored(int[] indices, int decades) {
        for (KnownBands.Known known : bands.covering(Band.around(frequencies(indices)))) {
            Optional<Attempt> attempt = known.decades() < decades
                    ? Optional.empty()
                    : attempt(indices, known.band(), known.decades())
                            .filter(one -> one.sweep().hasFits());
            if (attempt.isPresent()) {
                return attempt;
            }
        }
        return Optional.empty();
    }

    /** A mesh that the user did not ask for must bring no error or warning of its own. */
    private Optional<Attempt> attempt(int[] indices, Band band, int decades) {
        try {
            return Optional.of(sweeper.fitted(band, frequencies(indices), tightening.partTolerance(decades), listener))
                    .filter(sweep -> !sweep.parts().isEmpty()
                            && sweep.plan().meshes().stream().allMatch(PartMesh::resolved))
                    .map(sweep -> new Attempt(sweep, indices, decades, tolerance));
        } catch (InputException tooLarge) {
            return Optional.empty();
        }
    }

    private double[] frequencies(int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> all[index]).toArray();
    }
}
