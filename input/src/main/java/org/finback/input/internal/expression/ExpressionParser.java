package org.finback.input.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.LengthUnit;
import org.finback.input.internal.text.Limits;

/**
 * Recursive descent over this grammar, in which −2^2 is −4 and 2^3^2 is 512.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class ExpressionParser {
    private static final Set<String> NOT_FINITE = Set.of(".inf", "_.inf", "+.inf", ".nan", "inf", "nan", "infinity");

    private final String text;
    private final Map<String, Double> parameters;
    private final List<String> variables;
    private final Map<String, Double> usedParameters = new TreeMap<>();
    private final Set<String> usedVariables = new TreeSet<>();
    private int position;
    private int depth;

    ExpressionParser(String text, Map<String, Double> parameters, List<String> variables) {
        this.text = text;
        this.parameters = parameters;
        this.variables = variables;
    }

    static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(char c) {
        return startsName(c) || Character.isDigit(c);
    }

    static boolean isPi(String name) {
        return name.equalsIgnoreCase("pi") || name.equals("π");
    }

    Expression parse() {
        if (text.length() > Limits.EXPRESSION_CHARACTERS) {
            throw new InputException(
                    "the expression is longer than the limit of " + Limits.EXPRESSION_CHARACTERS + " characters",
                    "Split it into parameters");
        }
        if (NOT_FINITE.contains(Words.keyword(text)) && !parameters.containsKey(text)) {
            throw new InputException(Words.quote(text) + " is not finite", "Give a finite number");
        }
        ToDoubleFunction<double[]> function = sum();
        if (position < text.length()) {
            throw unexpected();
        }
        return new Expression(text, function, usedParameters, usedVariables);
    }

    private ToDoubleFunction<double[]> sum() {
        return chain(this::product, "+", "-");
    }

    private ToDoubleFunction<double[]> product() {
        return chain(this::signed, "*", "/");
    }

    /** A loop and not a tree, so that a long sum needs no deep stack. */
    private ToDoubleFunction<double[]> chain(
            Supplier<ToDoubleFunction<double[]>> operand, String operator, String inverse) {
        ToDoubleFunction<double[]> first = operand.get();
        List<ToDoubleFunction<double[]>> rest = new ArrayList<>();
        var signs = new StringBuilder();
        while (accept(operator) || accept(inverse)) {
            signs.append(text.charAt(position - 1));
            rest.add(operand.get());
        }
        if (rest.isEmpty()) {
            return first;
        }
        String operators = signs.toString();
        return values -> {
            double result = first.applyAsDouble(values);
            for (int index = 0; index < operators.length(); index++) {
                double next = rest.get(index).applyAsDouble(values);
                result = switch (operators.charAt(index)) {
                    case '+' -> result + next;
                    case '-' -> result - next;
                    case '*' -> result * next;
                    default -> result / next;
                };
            }
            return result;
        };
    }

    private ToDoubleFunction<double[]> signed() {
        if (++depth > Limits.NESTING) {
            throw new InputException(
                    "the expression is nested deeper than the limit of " + Limits.NESTING, "Split it into parameters");
        }
        ToDoubleFunction<double[]> result;
        if (accept("-")) {
            ToDoubleFunction<double[]> operand = signed();
            result = values -> -operand.applyAsDouble(values);
        } else {
            result = accept("+") ? signed() : power();
        }
        depth--;
        return result;
    }

    private ToDoubleFunction<double[]> power() {
        ToDoubleFunction<double[]> base = atom();
        return accept("^") || accept("**") ? Functions.call("pow", List.of(base, signed())) : base;
    }

    private ToDoubleFunction<double[]> atom() {
        if (accept("(")) {
            ToDoubleFunction<double[]> inner = sum();
            closeBracket();
            return inner;
        }
        Matcher number = Words.NUMBER.matcher(text).region(position, text.length());
        if (number.lookingAt()) {
            position = number.end();
            double value = Double.parseDouble(number.group());
            return values -> value;
        }
        if (position == text.length() || !startsName(text.charAt(position))) {
            throw unexpected();
        }
        int start = position;
        while (position < text.length() && continuesName(text.charAt(position))) {
            position++;
        }
        String name = Words.name(text.substring(start, position));
        if (!accept("(")) {
            return named(name);
        }
        List<ToDoubleFunction<double[]>> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (accept(","));
        closeBracket();
        return Functions.call(name, arguments);
    }

    private ToDoubleFunction<double[]> named(String name) {
        int index = variables.indexOf(name);
        if (index >= 0) {
            usedVariables.add(name);
            return values -> values[index];
        }
        Double parameter = parameters.get(name);
        if (parameter != null) {
            usedParameters.put(name, parameter);
            return values -> parameter;
        }
        if (isPi(name)) {
            return values -> Math.PI;
        }
        List<String> known = new ArrayList<>(variables);
        known.addAll(parameters.keySet());
        throw new InputException(
                "the name " + Words.quote(name) + " is not known here",
                Words.suggest(name, known, "Give a number, or define the name under 'parameters' before its use"));
    }

    private void closeBracket() {
        if (accept(")")) {
            return;
        }
        if (position < text.length()) {
            throw unexpected();
        }
        throw new InputException(
                "a bracket in " + Words.quote(text) + " is not closed",
                "Close it; within [ ] or { }, put quotes round an expression that has a comma");
    }

    private boolean accept(String sign) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(sign, position);
        position += found ? sign.length() : 0;
        return found;
    }

    private InputException unexpected() {
        if (position == text.length()) {
            return new InputException(
                    "a number is missing" + (text.isEmpty() ? "" : " at the end of " + Words.quote(text)),
                    "Give a number or an expression");
        }
        String rest = text.substring(position);
        String remedy = "Use numbers, parameters, functions and + - * / ^, with a sign between any two";
        if (rest.startsWith(",")) {
            remedy = "Write decimals with a point, not a comma, and no separator between thousands";
        } else if (LengthUnit.named(rest).isPresent() || rest.matches("(?i)k?hz|k|°c?|deg|%|k?pa|m/s")) {
            remedy = "Leave the unit out: lengths are in the file's 'units', angles in degrees and frequencies in Hz";
        }
        return new InputException(Words.quote(text) + " cannot be read from " + Words.quote(rest) + " on", remedy);
    }
}
