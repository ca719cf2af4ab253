package org.finback.input.internal.expression;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;

/**
 * A parsed formula.
 *
 * @param text the formula with plain signs
 * @param function its value, given the variables in the order in which they were declared
 * @param parameters the values of the parameters that it uses, by name in alphabetical order
 * @param variables the variables that it uses
 */
public record Expression(
        String text, ToDoubleFunction<double[]> function, Map<String, Double> parameters, Set<String> variables) {

    /** Parses a formula in the given variables, which hide parameters of the same name. */
    public static Expression parse(String text, Map<String, Double> parameters, List<String> variables) {
        return new ExpressionParser(Words.plainSigns(text), parameters, variables).parse();
    }

    /** The finite value of a formula with no variables. */
    public static double evaluate(String text, Map<String, Double> parameters) {
        double value = parse(text, parameters, List.of()).at();
        if (!Double.isFinite(value)) {
            throw new InputException(
                    Words.quote(text) + " is " + value + ", which is not finite",
                    "Give a finite number: look for a division by zero or a function outside its range");
        }
        return value;
    }

    /** Whether a formula could refer to a parameter of this name. */
    public static boolean isName(String name) {
        return !name.isEmpty()
                && ExpressionParser.startsName(name.charAt(0))
                && name.chars().allMatch(c -> ExpressionParser.continuesName((char) c))
                && !ExpressionParser.isPi(name);
    }

    public double at(double... values) {
        return function.applyAsDouble(values);
    }
}
