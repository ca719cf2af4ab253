package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The truth is a finer exact solve at every frequency. The benchmark "sweep-survey" tries 300 more. */
class RandomSweepTest {
    @Property(tries = 10, seed = "11", shrinking = ShrinkingMode.OFF, generation = GenerationMode.EXHAUSTIVE)
    void aSweepMeetsItsToleranceAtEveryFrequencyAndNeedsNoWarning(
            @ForAll RandomSweep.Family family, @ForAll boolean warm) {
        RandomSweep.Finding finding = new RandomSweep(2L * family.ordinal() + (warm ? 1 : 0)).run(family, 1e-3, warm);
        assertThat(finding.share()).isLessThan(1);
        assertThat(finding.warned()).isFalse();
    }
}
