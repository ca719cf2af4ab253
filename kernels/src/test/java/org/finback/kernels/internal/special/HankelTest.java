package org.finback.kernels.internal.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class HankelTest {
    @Test
    void bothOrdersMatchMpmathTo1e14() throws Exception {
        List<String> lines =
                Files.readAllLines(Path.of(getClass().getResource("/bessel.csv").toURI()));
        assertThat(lines).hasSizeGreaterThan(1000);
        double[] ours = new double[Hankel.VALUES];
        for (String line : lines.subList(1, lines.size())) {
            double[] truth = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double x = truth[0];
            Hankel.ofSquare(x * x, ours);
            assertThat(Math.hypot(ours[0] - truth[1], ours[1] - truth[2]) / Math.hypot(truth[1], truth[2]))
                    .as("H0(%s)", x)
                    .isLessThan(1e-14);
            assertThat(Math.hypot(x * ours[2] - truth[3], x * ours[3] - truth[4]) / Math.hypot(truth[3], truth[4]))
                    .as("H1(%s)", x)
                    .isLessThan(1e-14);
        }
    }

    /** J₁Y₀ − J₀Y₁ = 2/(πx), at enough points to visit every cell of the tables. */
    @Test
    void theWronskianHoldsEverywhere() {
        var random = new SplittableRandom(1);
        double[] values = new double[Hankel.VALUES];
        double worst = 0;
        for (int sample = 0; sample < 400_000; sample++) {
            double square = Math.pow(10, random.nextDouble(-24, 8));
            Hankel.ofSquare(square, values);
            worst = Math.max(
                    worst, Math.abs((values[2] * values[1] - values[0] * values[3]) * Math.PI * square / 2 - 1));
        }
        assertThat(worst).isLessThan(1e-14);
    }

    @Test
    void phasesMatchTheLibrary() {
        var random = new SplittableRandom(2);
        double[] values = new double[2];
        for (int sample = 0; sample < 20_000; sample++) {
            double angle = Math.pow(10, random.nextDouble(-3, 7));
            Phase.of(angle, values, 0);
            assertThat(values)
                    .containsExactly(new double[] {StrictMath.cos(angle), StrictMath.sin(angle)}, within(5e-16));
        }
    }
}
