package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The truth is a finer exact solve at every frequency. The benchmark "sweep-survey" tries 300 more. */
class RandomSweepTest {
    @Property(tries = 12, seed = "11", shrinking = ShrinkingMode.OFF, generation = GenerationMode.EXHAUSTIVE)
    void aSweepMeetsItsToleranceAtEveryFrequencyAndNeedsNoWarning(
            @ForAll RandomSweep.Family family, @ForAll boolean warm) {
        RandomSweep.Finding finding = new RandomSweep(2L * family.ordinal() + (warm ? 1 : 0)).run(family, 1e-3, warm);
        assertThat(finding.share()).isLessThan(1);
        assertThat(finding.warned()).isFalse();
    }

    /** These foretold their first test samples by luck, and were fifty times worse between them. */
    @Example
    void aFitIsNotTakenOnTheWordOfTwoSamples() {
        assertThat(new RandomSweep(2153)
                        .run(RandomSweep.Family.HIGH_Q, 1e-3, true)
                        .share())
                .isLessThan(1);
        assertThat(new RandomSweep(2157)
                        .run(RandomSweep.Family.HIGH_Q, 1e-5, true)
                        .share())
                .isLessThan(1);
    }

    /** In the first, the highest gain is that of a harmless mode, on another peak. In the second, a bound on the gain hides where its peak is. */
    @Example
    void aMeshIsNotTakenOnTheWordOfAnotherResonance() {
        assertThat(new RandomSweep(2143)
                        .run(RandomSweep.Family.HIGH_Q, 1e-6, true)
                        .share())
                .isLessThan(1);
        assertThat(new RandomSweep(2305)
                        .run(RandomSweep.Family.DENSE_GRID, 1e-5, true)
                        .share())
                .isLessThan(1);
    }
}
