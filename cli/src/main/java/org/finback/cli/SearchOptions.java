package org.finback.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.coupling.Device;
import org.finback.input.internal.expression.Expression;
import org.finback.io.DeviceFile;
import org.finback.study.Objective;
import org.finback.study.Optimizer;
import org.finback.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make a study a search. */
final class SearchOptions {
    private static final List<String> OBJECTIVES = List.of("ripple", "target", "reflection");
    private static final int EVALUATIONS = 100;

    @Option(
            names = "--minimize",
            paramLabel = "OBJECTIVE",
            description =
                    "Search within the ranges for the least ripple:PROBE, target:PROBE or reflection:TERMINAL. The name may be left out if the device has only one.")
    private @Nullable String objective;

    @Option(
            names = "--target",
            paramLabel = "CURVE.csv",
            description = "The levels that the objective 'target' aims for.")
    private @Nullable Path target;

    @Option(
            names = "--band",
            paramLabel = "FROM:TO",
            description = "The frequencies that the objective counts; all by default.")
    private @Nullable String band;

    @Option(names = "--optimizer", paramLabel = "NAME", description = "bobyqa (the default) or cma-es.")
    private @Nullable String optimizer;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The most designs that a search tries; 100 by default.")
    private @Nullable Integer evaluations;

    void applyTo(Study study, DeviceFile file) {
        String text = objective;
        if (text == null) {
            if (target != null || band != null || optimizer != null || evaluations != null) {
                throw new InputException(
                        "--target, --band, --optimizer and --evaluations belong to a search", "Give --minimize too");
            }
            return;
        }
        Optimizer method = optimizer();
        try {
            Objective whole = objective(text, file.device());
            Objective goal = Optional.ofNullable(band)
                    .map(given -> DeviceOptions.option("--band", () -> over(whole, given, file)))
                    .orElse(whole);
            study.minimize(goal, method, Objects.requireNonNullElse(evaluations, EVALUATIONS));
        } catch (InputException e) {
            throw e.place() == null ? e.at("--minimize") : e;
        }
    }

    private Objective objective(String text, Device device) {
        String[] words = text.split(":", 2);
        String kind = Words.keyword(words[0]);
        if (!OBJECTIVES.contains(kind)) {
            throw new InputException(Words.quote(words[0]) + " is no objective", Words.suggest(kind, OBJECTIVES, ""));
        }
        if (kind.equals("target") != (target != null)) {
            throw new InputException(
                    "the objective 'target' and the option --target go together", "Give both or neither");
        }
        boolean reflection = kind.equals("reflection");
        List<String> known =
                reflection ? device.terminals() : List.copyOf(device.probes().keySet());
        if (words.length < 2 && known.size() != 1) {
            throw new InputException(
                    "the device has " + known.size() + (reflection ? " terminals" : " probes"),
                    "Name one, as in " + kind + ":" + (known.isEmpty() ? "NAME" : known.get(0)));
        }
        String name = words.length < 2 ? known.get(0) : words[1];
        if (target != null) {
            return Objective.target(name, target);
        }
        return reflection ? Objective.reflection(name) : Objective.ripple(name);
    }

    private static Objective over(Objective whole, String text, DeviceFile file) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw new InputException(Words.quote(text) + " is no band", "Write FROM:TO, in Hz");
        }
        return whole.over(
                Expression.evaluate(ends[0], file.parameters()), Expression.evaluate(ends[1], file.parameters()));
    }

    private Optimizer optimizer() {
        String name = Objects.requireNonNullElse(optimizer, "bobyqa");
        return switch (Words.keyword(name)) {
            case "bobyqa" -> Optimizer.BOBYQA;
            case "cma_es", "cmaes" -> Optimizer.CMA_ES;
            default ->
                throw new InputException(Words.quote(name) + " is unknown", "Write bobyqa or cma-es").at("--optimizer");
        };
    }
}
