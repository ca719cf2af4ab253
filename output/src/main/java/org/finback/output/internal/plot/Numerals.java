package org.finback.output.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, with a true minus sign, whatever the locale. */
public final class Numerals {
    private Numerals() {}

    /** With at most so many significant digits, and an exponent only if it is very large or small. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return fixed(value, 0);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent < -3 || exponent > 5
                ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : rounded.toPlainString();
        return text.replace('-', '−');
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value < 0 ? "−∞" : "∞";
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '−');
    }

    public static String hertz(double frequency) {
        return of(frequency, 6) + " Hz";
    }
}
