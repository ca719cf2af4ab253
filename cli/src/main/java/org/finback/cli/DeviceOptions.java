package org.finback.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.finback.FormulationChoice;
import org.finback.Frequencies;
import org.finback.Settings;
import org.finback.core.InputException;
import org.finback.core.internal.text.Phrases;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.device.Origin;
import org.finback.input.internal.expression.Expression;
import org.finback.input.internal.text.Limits;
import org.finback.input.internal.text.Originals;
import org.finback.io.DeviceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A device file and the options that change what is to be solved. */
final class DeviceOptions {
    private static final List<String> FORMULATIONS = List.of("auto", "second-kind", "direct");

    @Parameters(index = "0", paramLabel = "DEVICE.yaml", description = "The device file.")
    private @Nullable Path path;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The error allowed at the probes, in place of the file's.")
    private @Nullable String tolerance;

    @Option(
            names = "--frequencies",
            paramLabel = "HZ",
            description = "A list such as 500,1000 or a range FROM:TO:COUNT[:log], in place of the file's.")
    private @Nullable String frequencies;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Another value for a parameter. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--formulation",
            paramLabel = "NAME",
            description = "auto (the default), second-kind wherever it covers a part, or direct.")
    private String formulation = "auto";

    Path path() {
        return Objects.requireNonNull(path);
    }

    /** Reads the file with the options applied, and prints its warnings. */
    DeviceFile read() {
        return read(new Originals());
    }

    DeviceFile read(Originals originals) {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new InputException(Words.quote(assignment) + " sets nothing", "Write NAME=VALUE").at("--set");
            }
            overrides.put(sides[0], sides[1]);
        }
        DeviceFile own = DeviceFile.read(new Origin(path(), originals, overrides, null));
        String given = frequencies;
        DeviceFile file = given == null
                ? own
                : own.withFrequencies(option("--frequencies", () -> frequencies(given, own.parameters())));
        file.warnings().forEach(Messages::warning);
        return file;
    }

    Settings settings(DeviceFile file) {
        int choice = FORMULATIONS.indexOf(Words.keyword(formulation).replace('_', '-'));
        if (choice < 0) {
            throw new InputException(
                            Words.quote(formulation) + " is unknown", Words.suggest(formulation, FORMULATIONS, ""))
                    .at("--formulation");
        }
        Settings settings = Settings.defaults()
                .withTolerance(file.tolerance())
                .withFormulation(
                        List.of(FormulationChoice.AUTO, FormulationChoice.SECOND_KIND, FormulationChoice.DIRECT)
                                .get(choice));
        String given = tolerance;
        return given == null
                ? settings
                : option("--tolerance", () -> settings.withTolerance(Expression.evaluate(given, file.parameters())));
    }

    /** Runs a step whose errors are the fault of an option. */
    static <T> T option(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    static Frequencies frequencies(String text, Map<String, Double> parameters) {
        if (!text.contains(":")) {
            return Frequencies.of(Arrays.stream(text.split(",", -1))
                    .mapToDouble(item -> Expression.evaluate(item, parameters))
                    .toArray());
        }
        String[] range = text.split(":", -1);
        String spacing = range.length == 4 ? Words.keyword(range[3]) : "linear";
        if (range.length < 3 || range.length > 4 || !List.of("linear", "log").contains(spacing)) {
            throw new InputException(Words.quote(text) + " is no range", "Write FROM:TO:COUNT or FROM:TO:COUNT:log");
        }
        double from = Expression.evaluate(range[0], parameters);
        double to = Expression.evaluate(range[1], parameters);
        double count = Expression.evaluate(range[2], parameters);
        if (count < 1 || count > Limits.FREQUENCIES || count != Math.rint(count)) {
            throw new InputException(
                    "the count is " + Phrases.number(count),
                    "Give a whole number from 1 to the limit of " + Limits.FREQUENCIES);
        }
        return spacing.equals("log")
                ? Frequencies.log(from, to, (int) count)
                : Frequencies.linear(from, to, (int) count);
    }
}
