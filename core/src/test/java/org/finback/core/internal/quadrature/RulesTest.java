package org.finback.core.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;

class RulesTest {
    @Test
    void gaussRulesAgreeWithCommonsMathsHighPrecisionOnes() {
        for (int order : new int[] {1, 2, 5, 16, 33}) {
            GaussIntegrator truth = new GaussIntegratorFactory().legendreHighPrecision(order);
            for (int node = 0; node < order; node++) {
                assertThat(GaussRule.of(order).nodes[node]).isCloseTo(truth.getPoint(node), within(3e-16));
                assertThat(GaussRule.of(order).weights[node]).isCloseTo(truth.getWeight(node), within(5e-16));
            }
        }
    }

    /** Over [0, 1], xʲ integrates to 1/(j + 1) and xʲ log x to −1/(j + 1)². */
    @Test
    void logRulesAreExactForTheirFunctions() {
        for (int order = 4; order <= 28; order += 2) {
            LogRule rule = LogRule.atLeast(order);
            for (int power = 0; power < order; power++) {
                double plain = 0;
                double logarithmic = 0;
                for (int node = 0; node < order; node++) {
                    double term = rule.weights()[node] * Math.pow(rule.nodes()[node], power);
                    plain += term;
                    logarithmic += term * Math.log(rule.nodes()[node]);
                }
                assertThat(plain).isCloseTo(1.0 / (power + 1), within(1e-15));
                assertThat(logarithmic).isCloseTo(-1.0 / ((power + 1) * (power + 1)), within(1e-15));
            }
        }
    }
}
