package org.finback.input.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A cursor over an SVG attribute, in which "1.5.5-2" is three numbers. It reads doubles, where Batik reads floats. */
final class SvgNumbers {
    private static final Pattern FUNCTION = Pattern.compile("[a-zA-Z]++\\s*+\\(");

    private final String text;
    private int position;

    SvgNumbers(String text) {
        this.text = Words.plainSigns(text);
    }

    boolean atEnd() {
        while (position < text.length()
                && (text.charAt(position) == ',' || Character.isWhitespace(text.charAt(position)))) {
            position++;
        }
        return position == text.length();
    }

    boolean atNumber() {
        return !atEnd() && "+-.0123456789".indexOf(text.charAt(position)) >= 0;
    }

    /** The next character, which must be one of these. */
    char sign(String allowed) {
        if (atEnd() || allowed.indexOf(text.charAt(position)) < 0) {
            throw unreadable();
        }
        return text.charAt(position++);
    }

    double number() {
        return Double.parseDouble(token(Words.NUMBER));
    }

    Point point() {
        return new Point(number(), number());
    }

    String rest() {
        return text.substring(position).strip();
    }

    /** Reads a whole transform attribute, whose last function acts first. */
    AffineTransformation transformation() {
        var whole = new AffineTransformation();
        while (!atEnd()) {
            String name = token(FUNCTION).replace("(", "").strip();
            List<Double> v = new ArrayList<>();
            while (atNumber() && v.size() < 6) {
                v.add(number());
            }
            whole.composeBefore(
                    switch (name + v.size()) {
                        case "matrix6" ->
                            new AffineTransformation(v.get(0), v.get(2), v.get(4), v.get(1), v.get(3), v.get(5));
                        case "translate1" -> AffineTransformation.translationInstance(v.get(0), 0);
                        case "translate2" -> AffineTransformation.translationInstance(v.get(0), v.get(1));
                        case "scale1", "scale2" -> AffineTransformation.scaleInstance(v.get(0), v.get(v.size() - 1));
                        case "rotate1" -> AffineTransformation.rotationInstance(Math.toRadians(v.get(0)));
                        case "rotate3" ->
                            AffineTransformation.rotationInstance(Math.toRadians(v.get(0)), v.get(1), v.get(2));
                        case "skewX1" -> AffineTransformation.shearInstance(Math.tan(Math.toRadians(v.get(0))), 0);
                        case "skewY1" -> AffineTransformation.shearInstance(0, Math.tan(Math.toRadians(v.get(0))));
                        default ->
                            throw new InputException(
                                    "the transform " + Words.quote(text) + " is not one of SVG's",
                                    "Save the drawing as plain SVG");
                    });
            sign(")");
        }
        return whole;
    }

    private String token(Pattern pattern) {
        if (atEnd()) {
            throw unreadable();
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            throw unreadable();
        }
        position = matcher.end();
        return matcher.group();
    }

    private InputException unreadable() {
        return new InputException(
                Words.quote(text)
                        + (atEnd() ? " ends too early" : " cannot be read from " + Words.quote(rest()) + " on"),
                "Save the drawing again as plain SVG");
    }
}
