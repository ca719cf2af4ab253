package org.finback.core.internal.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import org.finback.core.Point;

/** Lengths, points and angles as they appear in error messages, whatever the locale. */
public final class Phrases {
    private Phrases() {}

    public static String number(double value) {
        return number(value, 6);
    }

    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-5 || Math.abs(value) > 1e9 ? rounded.toString() : rounded.toPlainString();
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

    public static String point(Point point) {
        double largest = Math.max(Math.abs(point.x()), Math.abs(point.y()));
        double factor = largest < 1 ? 1000 : 1;
        double noise = 1e-9 * largest;
        return "(" + number(Math.abs(point.x()) < noise ? 0 : point.x() * factor) + ", "
                + number(Math.abs(point.y()) < noise ? 0 : point.y() * factor) + (largest < 1 ? ") mm" : ") m");
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    public static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
