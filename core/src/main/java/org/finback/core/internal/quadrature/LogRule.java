package org.finback.core.internal.quadrature;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/** A rule on [0, 1] that is exact for xʲ and xʲ log x, for j below its number of nodes. */
public record LogRule(double[] nodes, double[] weights) {
    private static final List<LogRule> RULES = load();

    /** The smallest rule with at least this many nodes, or else the largest. */
    public static LogRule atLeast(int order) {
        for (LogRule rule : RULES) {
            if (rule.nodes.length >= order) {
                return rule;
            }
        }
        return RULES.get(RULES.size() - 1);
    }

    private static List<LogRule> load() {
        try (InputStream stream = Objects.requireNonNull(LogRule.class.getResourceAsStream("log-rules.txt"))) {
            List<LogRule> rules = new ArrayList<>();
            for (String line : new String(stream.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (!line.startsWith("#")) {
                    rules.add(parse(new StringTokenizer(line)));
                }
            }
            return rules;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static LogRule parse(StringTokenizer numbers) {
        int order = numbers.countTokens() / 2;
        var rule = new LogRule(new double[order], new double[order]);
        for (int node = 0; node < order; node++) {
            rule.nodes[node] = Double.parseDouble(numbers.nextToken());
            rule.weights[node] = Double.parseDouble(numbers.nextToken());
        }
        return rule;
    }
}
