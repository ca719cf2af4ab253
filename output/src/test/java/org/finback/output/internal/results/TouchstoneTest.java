package org.finback.output.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

/** Made-up networks that are not reciprocal, as no solved one shows a transposed matrix. The check with scikit-rf reads them too. */
class TouchstoneTest {
    private static final Path FOLDER = Path.of("target", "touchstone");

    /** The entry in row i and column j, counted from 1, is 0.0ij − 0.001 i times the imaginary unit. */
    private static ZMatrixRMaj numbered(int size) {
        var matrix = new ZMatrixRMaj(size, size);
        for (int out = 1; out <= size; out++) {
            for (int in = 1; in <= size; in++) {
                matrix.set(out - 1, in - 1, (10 * out + in) / 1000.0, -out / 1000.0);
            }
        }
        return matrix;
    }

    private static List<String> written(String name, ZMatrixRMaj matrix, double... references) throws IOException {
        Path file = Files.createDirectories(FOLDER).resolve(name);
        Touchstone.write(
                new TerminalNetwork(
                        Collections.nCopies(references.length, "port"),
                        references,
                        new double[] {100},
                        List.of(matrix)),
                file);
        return Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("!"))
                .toList();
    }

    @Test
    void twoPortsGoByColumns() throws IOException {
        assertThat(written("equal.s2p", numbered(2), 50, 50))
                .containsExactly("# Hz S RI R 50", "100.0 0.011 -0.001 0.021 -0.002 0.012 -0.001 0.022 -0.002");
    }

    @Test
    void morePortsGoByRowsWithFourPairsALine() throws IOException {
        assertThat(written("equal.s5p", numbered(5), 50, 50, 50, 50, 50))
                .hasSize(11)
                .containsSequence(
                        "100.0 0.011 -0.001 0.012 -0.001 0.013 -0.001 0.014 -0.001",
                        "0.015 -0.001",
                        "0.021 -0.002 0.022 -0.002 0.023 -0.002 0.024 -0.002");
    }

    /**
     * A matched isolator from 1 to 4 ohms has Z = [1 0; 4 4]. With both ports at 1 ohm, S = (Z − I)(Z + I)⁻¹ = [0 0; 0.8 0.6].
     */
    @Test
    void unequalPortsKeepTheirImpedanceMatrix() throws IOException {
        var isolator = new ZMatrixRMaj(2, 2);
        isolator.set(1, 0, 1, 0);
        double[] row = Arrays.stream(
                        written("isolator.s2p", isolator, 1, 4).get(1).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(row).containsExactly(new double[] {100, 0, 0, 0.8, 0, 0, 0, 0.6, 0}, within(1e-14));
        assertThat(written("unequal.s3p", numbered(3), 20, 50, 300)).hasSize(4).startsWith("# Hz S RI R 20");
    }
}
