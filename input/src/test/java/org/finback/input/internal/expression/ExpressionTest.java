package org.finback.input.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.finback.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Map<String, Double> PARAMETERS = Map.of("slot", 1.5, "höhe_2", 4.0, "e", 7.0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2*3 - 4/8                       | 6.5
            8/4/2 - 3 - 1                       | -3
            -2^2                                | -4
            2^3^2                               | 512
            2**-1 * 4                           | 2
            −(slot − höhe_2) × 2                | 5
            1e1 + 2.E-1 + .3 + e                | 17.5
            sin(pi/6) + cos(π) + tan(PI/4)      | 0.5
            degrees(atan2(1, -1))               | 135
            log(exp(2)) + log10(1e3) + log2(8)  | 8
            min(3, 1, 2) + max(1, slot)         | 2.5
            hypot(3, 4) + mod(-1, 3) + cbrt(8)  | 9
            round(-2.5) + floor(1.9) + ceil(.1) | -1
            """)
    void followsTheRulesOfArithmetic(String text, double value) {
        assertThat(Expression.evaluate(text, PARAMETERS)).isCloseTo(value, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slto     | 'slot'
            sqr(2)   | 'sqrt'
            2 slot   | a sign between
            1,5      | not a comma
            1/0      | not finite
            sqrt(-1) | not finite
            1e999    | not finite
            -.inf    | not finite
            .NaN     | not finite
            max(1    | not closed
            sin(1,2) | one argument
            3 +      | missing
            0x10     | cannot be read
            1d       | cannot be read
            """)
    void saysWhatIsWrong(String text, String words) {
        assertThatThrownBy(() -> Expression.evaluate(text, PARAMETERS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void longExpressionsNeedNoDeepStack() {
        assertThat(Expression.evaluate("1+".repeat(1999) + "1", Map.of())).isEqualTo(2000);
        for (String deep : new String[] {"(".repeat(1000), "-".repeat(1000), "2^".repeat(1000), "1+".repeat(9000)}) {
            assertThatThrownBy(() -> Expression.evaluate(deep + "1", Map.of())).hasMessageContaining("limit");
        }
    }
}
