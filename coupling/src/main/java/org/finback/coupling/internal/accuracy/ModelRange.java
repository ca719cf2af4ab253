package org.finback.coupling.internal.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.finback.core.Fill;
import org.finback.core.Medium;
import org.finback.core.Screen;
import org.finback.core.internal.text.Phrases;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.pieces.PartGroups;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.ports.TerminalDuct;

/** Tells where the equations, however well solved, may not describe the device. */
final class ModelRange {

    /** The most places or frequencies that warnings list. */
    private static final int MOST_NAMED = 10;

    /** A perforate's two models may differ by this share before that is worth a warning. It is 1.6 dB in the impedance. */
    private static final double MODELS_APART = 0.2;

    private ModelRange() {}

    static List<String> warnings(PartGroups groups, Plan plan, double[] frequencies) {
        Medium medium = groups.layout().medium();
        DoubleSummaryStatistics band = Arrays.stream(frequencies).summaryStatistics();
        List<String> narrow = groups.all().stream()
                .flatMap(group -> group.warnings(frequencies).stream())
                .toList();
        List<String> warnings = new ArrayList<>(medium.warnings());
        warnings.addAll(narrow.subList(0, Math.min(MOST_NAMED, narrow.size())));
        if (narrow.size() > MOST_NAMED) {
            warnings.add(
                    "The model of losses is out of its range in " + (narrow.size() - MOST_NAMED) + " more places.");
        }
        Set<Fill> fills = new HashSet<>();
        for (Layout.Part part : groups.layout().parts()) {
            part.fill()
                    .filter(fills::add)
                    .flatMap(fill -> fill.doubt(band.getMin(), band.getMax()))
                    .ifPresent(doubt ->
                            warnings.add("The fill of part " + part.name() + " is out of its range. " + doubt));
        }
        Set<String> screens = new HashSet<>();
        for (Plan.PlacedScreen screen : plan.screens()) {
            if (screens.add(screen.part().key())) {
                Arrays.stream(frequencies)
                        .filter(frequency -> screen.part().impedance(frequency).getReal() < 0)
                        .min()
                        .ifPresent(frequency -> warnings.add("The screen at " + screen.name()
                                + " adds energy, first at " + Phrases.number(frequency, 5)
                                + " Hz: the real part of its impedance is negative. Check its sign."));
                perforate(screen, medium, frequencies).ifPresent(warnings::add);
            }
        }
        plan.models().forEach(model -> warnings.addAll(model.warnings(band.getMax())));
        double highest = medium.wavenumber(band.getMax());
        for (TerminalDuct duct : plan.terminals()) {
            if (!duct.terminal().modal() && highest > duct.firstCutOn()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "Terminal %s has a plane termination, which partly reflects the higher modes that propagate above %s Hz. A modal termination does not.",
                        duct.terminal().name(),
                        Phrases.number(duct.firstCutOn() / medium.wavenumber(1), 5)));
            }
        }
        return warnings;
    }

    private static Optional<String> perforate(Plan.PlacedScreen screen, Medium medium, double[] frequencies) {
        Screen plate = screen.part().screen();
        return plate.interacting().flatMap(other -> {
            DoubleUnaryOperator difference = frequency -> plate.specificImpedance(medium, 1, frequency)
                    .divide(other.specificImpedance(medium, 1, frequency))
                    .subtract(1)
                    .abs();
            return Arrays.stream(frequencies)
                    .boxed()
                    .max(Comparator.comparingDouble(difference::applyAsDouble))
                    .filter(frequency -> difference.applyAsDouble(frequency) > MODELS_APART)
                    .map(frequency -> "The perforate at " + screen.name() + " is out of the range of Maa's model: at "
                            + Phrases.number(frequency, 5)
                            + " Hz its impedance is " + Phrases.number(100 * difference.applyAsDouble(frequency), 2)
                            + " % off that of holes that interact. Give it `model: interacting`.");
        });
    }

    /** The first few of some frequencies. */
    static String list(Set<Double> frequencies) {
        String first = frequencies.stream()
                .limit(MOST_NAMED)
                .map(frequency -> Phrases.number(frequency, 9))
                .collect(Collectors.joining(", "));
        return frequencies.size() > MOST_NAMED
                ? first + " and " + (frequencies.size() - MOST_NAMED) + " more frequencies up to "
                        + Phrases.number(Collections.max(frequencies), 9)
                : first;
    }
}
