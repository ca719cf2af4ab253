package org.finback.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.expression.Expression;
import org.finback.io.DeviceFile;
import org.finback.io.Results;
import org.finback.study.Parameter;
import org.finback.study.Study;
import org.finback.study.StudyResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "study", description = "Solves many designs of a device: a grid, a sample, or a search for the best.")
final class StudyCommand extends Subcommand {
    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            required = true,
            description =
                    "A parameter's values: a list such as 10,15,20 or a range FROM:TO:COUNT[:log]. A sample or a search needs no COUNT. May be repeated.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where results go, and where a study resumes; by default a folder here, NAME-study.")
    private @Nullable Path out;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Solve a Latin hypercube sample in place of every combination.")
    private @Nullable Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a sample and of CMA-ES; 1 by default.")
    private long seed = 1;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Option(names = "--master", paramLabel = "URL", description = "Solve on Spark, such as at spark://HOST:7077.")
    private @Nullable String master;

    @Option(names = "--restart", description = "Discard the folder's journal, and solve every design anew.")
    private boolean restart;

    @Mixin
    private DeviceOptions device = new DeviceOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(names = "--no-report", description = "Write numbers only: no pictures or page.")
    private boolean noReport;

    @Override
    public void run() {
        DeviceFile file = device.read();
        Study study =
                Study.of(file).settings(solver.applyTo(device.settings(file))).seed(seed);
        varied.forEach(text -> DeviceOptions.option("--vary", () -> study.vary(parameter(text, file.parameters()))));
        Optional.ofNullable(samples).ifPresent(count -> DeviceOptions.option("--samples", () -> study.sample(count)));
        Optional.ofNullable(master).ifPresent(study::master);
        search.applyTo(study, file);
        if (restart) {
            study.restart();
        }
        if (noReport) {
            study.withoutReport();
        }
        Path folder = DeviceOptions.option(
                "--out",
                () -> Results.requireWritable(
                        out == null ? Path.of(SolveCommand.folderFor(device.path()) + "-study") : out));
        StudyResult result;
        try (var progress = ProgressDisplay.onTerminal()) {
            result = study.progress(progress).run(folder);
        }
        result.warnings().forEach(Messages::warning);
        new Printout(out()).study(result, folder);
    }

    private static Parameter parameter(String text, Map<String, Double> known) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank()) {
            throw new InputException(
                    Words.quote(text) + " varies nothing", "Write NAME=10,15,20 or NAME=FROM:TO:COUNT");
        }
        if (!sides[1].contains(":")) {
            // A comma between brackets parts a function's arguments.
            return Parameter.of(sides[0], numbers(List.of(sides[1].split(",(?![^(]*\\))", -1)), known));
        }
        List<String> words = List.of(sides[1].split(":", -1));
        String spacing = Words.keyword(words.get(words.size() - 1));
        double[] range = numbers(
                words.subList(0, words.size() - (List.of("linear", "log").contains(spacing) ? 1 : 0)), known);
        if (range.length < 2 || range.length > 3 || (range.length == 3 && range[2] != Math.rint(range[2]))) {
            throw new InputException(
                    Words.quote(sides[1]) + " is no range",
                    "Write FROM:TO:COUNT or FROM:TO:COUNT:log, with a whole COUNT");
        }
        if (range.length == 3 && range[2] == 1 && range[0] == range[1]) {
            return Parameter.of(sides[0], range[0]);
        }
        Parameter parameter = spacing.equals("log")
                ? Parameter.logarithmic(sides[0], range[0], range[1])
                : Parameter.between(sides[0], range[0], range[1]);
        return range.length == 3 ? parameter.steps((int) range[2]) : parameter;
    }

    private static double[] numbers(List<String> words, Map<String, Double> known) {
        return words.stream()
                .mapToDouble(word -> Expression.evaluate(word, known))
                .toArray();
    }
}
