package org.finback.coupling.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

class EntryFormatTest {
    private static final String DIGEST = "ab".repeat(32);

    @Test
    void shortenedNumbersTakeThreeQuartersOfTheRoomAndReadBackAsTheyWere() {
        var random = new Random(1);
        var exact = new ZMatrixRMaj(30, 40);
        Arrays.setAll(exact.data, at -> random.nextGaussian() * Math.pow(10, random.nextInt(-200, 200)));
        ZMatrixRMaj rounded = EntryFormat.shortened(exact.copy());
        byte[] first = EntryFormat.encode(DIGEST, List.of(exact, exact));
        byte[] second = EntryFormat.encode(DIGEST, List.of(rounded, exact));

        assertThat(IntStream.range(0, exact.data.length))
                .allMatch(at -> Math.abs(rounded.data[at] / exact.data[at] - 1) <= EntryFormat.SHORT_ERROR);
        assertThat(List.of(first[8], second[8])).as("the versions").containsExactly((byte) 1, (byte) 2);
        assertThat(first.length - second.length).isEqualTo(2 * exact.data.length - 8);
        assertThat(EntryFormat.decode(DIGEST, second).orElseThrow())
                .map(matrix -> matrix.data)
                .containsExactly(rounded.data, exact.data);
    }
}
