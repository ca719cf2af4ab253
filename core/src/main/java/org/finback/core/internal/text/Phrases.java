package org.finback.core.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.finback.core.Point;
import org.finback.core.Point3;

/** Lengths, points and angles as they appear in error messages, whatever the locale. */
public final class Phrases {
    private Phrases() {}

    public static String number(double value) {
        return number(value, 6);
    }

    /** To so many significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-5 || Math.abs(value) >= 1e15
                ? rounded.toString().toLowerCase(Locale.ROOT)
                : rounded.toPlainString();
    }

    public static String length(double metres) {
        return length(metres, 6);
    }

    /** A length to so many significant digits, in millimetres if it is under a metre. */
    public static String length(double metres, int digits) {
        return Math.abs(metres) < 1 ? number(metres * 1000, digits) + " mm" : number(metres, digits) + " m";
    }

    public static String angle(double radians) {
        return number(Math.toDegrees(radians)) + " degrees";
    }

    public static String point(Point3 point) {
        double largest = Math.max(Math.abs(point.x()), Math.max(Math.abs(point.y()), Math.abs(point.z())));
        return DoubleStream.of(point.x(), point.y(), point.z())
                .mapToObj(value -> number(Math.abs(value) < 1e-9 * largest ? 0 : value * (largest < 1 ? 1000 : 1)))
                .collect(Collectors.joining(", ", "(", largest < 1 ? ") mm" : ") m"));
    }

    public static String point(Point point) {
        double largest = Math.max(Math.abs(point.x()), Math.abs(point.y()));
        double factor = largest < 1 ? 1000 : 1;
        double noise = 1e-9 * largest;
        return "(" + number(Math.abs(point.x()) < noise ? 0 : point.x() * factor) + ", "
                + number(Math.abs(point.y()) < noise ? 0 : point.y() * factor) + (largest < 1 ? ") mm" : ") m");
    }
}
