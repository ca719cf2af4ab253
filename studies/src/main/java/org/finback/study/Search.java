package org.finback.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.finback.study.internal.Trial;

/**
 * Minimizes within the parameters' bounds, which the optimizer sees as the unit cube. Its path depends on the scores and
 * the seed alone, so a resumed search walks through its journal to where it stopped.
 */
final class Search {

    /** The first and the last step of a search, as shares of each parameter's range. */
    private static final double FIRST_RADIUS = 0.2;

    private static final double LAST_RADIUS = 1e-4;

    /** What a failure scores while nothing has been solved; more than any level in dB. */
    private static final double HOPELESS = 1e3;

    private final List<Parameter> parameters;
    private final List<Parameter> free;
    private final Function<double[], Design> solver;
    private final int budget;
    private final Map<List<Double>, Design> tried = new LinkedHashMap<>();

    Search(List<Parameter> parameters, int budget, Function<double[], Design> solver) {
        this.parameters = parameters;
        this.budget = budget;
        this.solver = solver;
        free = parameters.stream().filter(parameter -> !parameter.isFixed()).toList();
    }

    /** Returns the designs in the order tried. The first has the given values, even if they lie beyond the bounds. */
    List<Design> run(Optimizer optimizer, long seed, double[] own, Consumer<String> warnings) {
        design(own);
        // BOBYQA needs two coordinates, so a single parameter gets a companion that starts at its own minimum.
        int size = Math.max(2, free.size());
        double[] start = filled(size, 0.5);
        for (int index = 0; index < free.size(); index++) {
            start[index] = free.get(index).share(own[parameters.indexOf(free.get(index))]);
        }
        var function =
                new ObjectiveFunction(point -> score(point) + (free.size() < size ? Math.pow(point[1] - 0.5, 2) : 0));
        var bounds = new SimpleBounds(new double[size], filled(size, 1));
        var calls = new MaxEval(100 * budget);
        try {
            if (optimizer == Optimizer.BOBYQA) {
                new BOBYQAOptimizer(2 * size + 1, FIRST_RADIUS, LAST_RADIUS)
                        .optimize(calls, function, GoalType.MINIMIZE, bounds, new InitialGuess(start));
            } else {
                new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 10, new Well19937c(seed), false, null)
                        .optimize(
                                calls,
                                function,
                                GoalType.MINIMIZE,
                                bounds,
                                new InitialGuess(start),
                                new CMAESOptimizer.Sigma(filled(size, FIRST_RADIUS)),
                                new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(size))));
            }
        } catch (MathIllegalStateException e) {
            if (tried.size() < budget) {
                warnings.accept(
                        "The search could get no further, and may not have reached a minimum. Try the other optimizer.");
            }
        }
        if (tried.size() == budget) {
            warnings.accept("The search stopped at its limit of " + budget
                    + " designs. Run it again with more --evaluations to go on.");
        }
        return List.copyOf(tried.values());
    }

    /** The design with the least score of those within the bounds. */
    Optional<Design> best() {
        return tried.values().stream()
                .filter(design -> design.score().isPresent()
                        && isWithinBounds(design.trial().values()))
                .min(Comparator.comparingDouble(design -> design.score().getAsDouble()));
    }

    private boolean isWithinBounds(double[] values) {
        return IntStream.range(0, values.length)
                .allMatch(index -> parameters.get(index).clamp(values[index]) == values[index]);
    }

    private double score(double[] point) {
        double[] values = parameters.stream()
                .mapToDouble(parameter -> parameter.at(parameter.isFixed() ? 0 : point[free.indexOf(parameter)]))
                .toArray();
        return design(values).score().orElseGet(this::penalty);
    }

    /** Worse than any score so far, but not by so much that it ruins a quadratic model. */
    private double penalty() {
        DoubleSummaryStatistics scores = tried.values().stream()
                .flatMapToDouble(design -> design.score().stream())
                .summaryStatistics();
        return scores.getCount() == 0 ? HOPELESS : 2.1 * scores.getMax() - scores.getMin();
    }

    private Design design(double[] values) {
        return tried.computeIfAbsent(Trial.key(values), unused -> {
            if (tried.size() >= budget) {
                throw new TooManyEvaluationsException(budget);
            }
            return solver.apply(values);
        });
    }

    private static double[] filled(int size, double value) {
        double[] array = new double[size];
        Arrays.fill(array, value);
        return array;
    }
}
