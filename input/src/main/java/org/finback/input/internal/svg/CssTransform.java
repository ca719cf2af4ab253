package org.finback.input.internal.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An element's transform, from CSS or its attribute, about its transform-origin. */
final class CssTransform {
    private static final Pattern FUNCTION = Pattern.compile("\\s*+(\\w++)\\(([^()]*+)\\)\\s*+");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");
    private static final Map<String, Double> RADIANS =
            Map.of("deg", Math.PI / 180, "rad", 1.0, "grad", Math.PI / 200, "turn", 2 * Math.PI);
    private static final Map<String, String> SIDES =
            Map.of("left", "0%", "top", "0%", "center", "50%", "right", "100%", "bottom", "100%");

    private final SvgViewport box;

    /** CSS drops a declaration in which a length or an angle has no unit. */
    private boolean valid = true;

    private CssTransform(SvgViewport box) {
        this.box = box;
    }

    /** The element's own bounds are asked for only if its transform-box refers to them. */
    static AffineTransformation of(SvgStyle style, SvgViewport viewport, Supplier<Envelope> bounds) {
        Point corner = Point.ORIGIN;
        SvgViewport box = viewport;
        if (style.css("transform-box").stream().limit(1).anyMatch(name -> !name.equals("view-box"))) {
            Envelope own = bounds.get();
            corner = new Point(own.getMinX(), own.getMinY());
            box = new SvgViewport(new Point(own.getWidth(), own.getHeight()));
        }
        var whole = new AffineTransformation();
        for (String property : List.of("translate", "rotate", "scale")) {
            first(
                            style.css(property).stream()
                                    .map(value -> value.equals("none") ? value : property + "(" + value + ")")
                                    .toList(),
                            box)
                    .ifPresent(whole::composeBefore);
        }
        whole.composeBefore(first(style.css("transform"), box)
                .orElseGet(() ->
                        new SvgNumbers(style.element().text("transform").replaceFirst("^none$", "")).transformation()));
        Point origin = whole.isIdentity() ? Point.ORIGIN : corner.plus(origin(style.own("transform-origin"), box));
        return origin.norm() == 0
                ? whole
                : AffineTransformation.translationInstance(-origin.x(), -origin.y())
                        .compose(whole)
                        .translate(origin.x(), origin.y());
    }

    private static Point origin(String text, SvgViewport box) {
        List<String> parts = new ArrayList<>(SEPARATOR
                .splitAsStream(text.isEmpty() ? "0 0" : text.toLowerCase(Locale.ROOT))
                .toList());
        parts.add("center");
        if (parts.get(0).matches("top|bottom") || parts.get(1).matches("left|right")) {
            Collections.swap(parts, 0, 1);
        }
        return box.point(
                SIDES.getOrDefault(parts.get(0), parts.get(0)), SIDES.getOrDefault(parts.get(1), parts.get(1)));
    }

    private static Optional<AffineTransformation> first(List<String> values, SvgViewport box) {
        return values.stream()
                .flatMap(value -> new CssTransform(box).parse(value.toLowerCase(Locale.ROOT)).stream())
                .findFirst();
    }

    private Optional<AffineTransformation> parse(String text) {
        var whole = new AffineTransformation();
        Matcher function = FUNCTION.matcher(text);
        for (int at = 0; at < text.length() && !text.matches("none|initial|unset"); at = function.end()) {
            if (!function.region(at, text.length()).lookingAt()) {
                throw unknown(text);
            }
            whole.composeBefore(step(
                    function.group(1),
                    SEPARATOR.splitAsStream(function.group(2).strip()).toList(),
                    text));
        }
        return valid ? Optional.of(whole) : Optional.empty();
    }

    private AffineTransformation step(String name, List<String> values, String text) {
        String first = values.isEmpty() ? "" : values.get(0);
        return switch (name + values.size()) {
            case "translate1", "translatex1" -> shift(first, "0");
            case "translatey1" -> shift("0", first);
            case "translate2", "translate3", "translate3d3" -> shift(first, values.get(1));
            case "scale1", "scale2" ->
                AffineTransformation.scaleInstance(factor(first), factor(values.get(values.size() - 1)));
            case "scalex1" -> AffineTransformation.scaleInstance(factor(first), 1);
            case "scaley1" -> AffineTransformation.scaleInstance(1, factor(first));
            case "rotate1", "rotatez1" -> AffineTransformation.rotationInstance(angle(first));
            case "skew1", "skewx1" -> AffineTransformation.shearInstance(Math.tan(angle(first)), 0);
            case "skewy1" -> AffineTransformation.shearInstance(0, Math.tan(angle(first)));
            case "skew2" -> AffineTransformation.shearInstance(Math.tan(angle(first)), Math.tan(angle(values.get(1))));
            case "matrix6" -> new SvgNumbers("matrix(" + String.join(" ", values) + ")").transformation();
            case "rotate3" -> {
                // Only the attribute takes a centre.
                valid = false;
                yield new AffineTransformation();
            }
            default -> throw unknown(text);
        };
    }

    private AffineTransformation shift(String x, String y) {
        valid &= Stream.of(x, y)
                .noneMatch(text -> Words.NUMBER.matcher(text).matches() && Double.parseDouble(text) != 0);
        Point shift = box.point(x, y);
        return AffineTransformation.translationInstance(shift.x(), shift.y());
    }

    private static double factor(String text) {
        return SvgViewport.length(text, 1);
    }

    private double angle(String text) {
        var numbers = new SvgNumbers(text);
        double value = numbers.number();
        valid &= value == 0 || RADIANS.containsKey(numbers.rest());
        return value * RADIANS.getOrDefault(numbers.rest(), 0.0);
    }

    private static InputException unknown(String text) {
        return new InputException(
                "the transform " + Words.quote(text) + " is not one of the plane",
                "Write it as a matrix of six numbers");
    }
}
