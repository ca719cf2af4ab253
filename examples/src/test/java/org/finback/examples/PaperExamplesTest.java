package org.finback.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperExamplesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void theAnalyticSolutionTestHoldsTo1e9(int example) {
        assertThat(PaperExamples.ALL
                        .get(example)
                        .test(PaperExamples.TEST_TOLERANCE)
                        .error())
                .isLessThan(1e-9);
    }
}
