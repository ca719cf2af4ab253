package org.finback.input.internal.expression;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The functions that formulas may call. StrictMath gives every machine the same shape, and so the same cached map. */
final class Functions {
    private static final List<String> NAMES = List.of(
            "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh",
            "exp", "log", "ln", "log10", "log2", "sqrt", "cbrt", "abs", "sign", "floor", "ceil", "round", "min", "max",
            "pow", "hypot", "mod", "radians", "degrees");

    private Functions() {}

    static ToDoubleFunction<double[]> call(String name, List<ToDoubleFunction<double[]>> arguments) {
        String word = name.toLowerCase(Locale.ROOT);
        DoubleUnaryOperator unary = unary(word);
        DoubleBinaryOperator binary = binary(word);
        boolean takesMany = word.equals("min") || word.equals("max");
        ToDoubleFunction<double[]> first = arguments.get(0);
        if (unary != null && arguments.size() == 1) {
            return values -> unary.applyAsDouble(first.applyAsDouble(values));
        }
        if (binary != null && (arguments.size() == 2 || (takesMany && arguments.size() > 2))) {
            return values -> {
                double result = first.applyAsDouble(values);
                for (int index = 1; index < arguments.size(); index++) {
                    result = binary.applyAsDouble(result, arguments.get(index).applyAsDouble(values));
                }
                return result;
            };
        }
        if (unary == null && binary == null) {
            throw new InputException("there is no function " + Words.quote(name), Words.suggest(name, NAMES, ""));
        }
        throw new InputException(
                word + " takes " + (unary == null ? "two arguments" : "one argument") + ", not " + arguments.size(),
                "Put commas between arguments, and write decimals with a point");
    }

    private static @Nullable DoubleUnaryOperator unary(String name) {
        return switch (name) {
            case "sin" -> StrictMath::sin;
            case "cos" -> StrictMath::cos;
            case "tan" -> StrictMath::tan;
            case "asin" -> StrictMath::asin;
            case "acos" -> StrictMath::acos;
            case "atan" -> StrictMath::atan;
            case "sinh" -> StrictMath::sinh;
            case "cosh" -> StrictMath::cosh;
            case "tanh" -> StrictMath::tanh;
            case "asinh" -> FastMath::asinh;
            case "acosh" -> FastMath::acosh;
            case "atanh" -> FastMath::atanh;
            case "exp" -> StrictMath::exp;
            case "log", "ln" -> StrictMath::log;
            case "log10" -> StrictMath::log10;
            case "log2" -> x -> StrictMath.log(x) / StrictMath.log(2);
            case "sqrt" -> Math::sqrt;
            case "cbrt" -> StrictMath::cbrt;
            case "abs" -> Math::abs;
            case "sign" -> Math::signum;
            case "floor" -> Math::floor;
            case "ceil" -> Math::ceil;
            case "round" -> x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
            case "radians" -> Math::toRadians;
            case "degrees" -> Math::toDegrees;
            default -> null;
        };
    }

    private static @Nullable DoubleBinaryOperator binary(String name) {
        return switch (name) {
            case "atan2" -> StrictMath::atan2;
            case "min" -> Math::min;
            case "max" -> Math::max;
            case "pow" -> StrictMath::pow;
            case "hypot" -> StrictMath::hypot;
            case "mod" -> (x, y) -> x - y * Math.floor(x / y);
            default -> null;
        };
    }
}
