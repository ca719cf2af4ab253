package org.finback.output.internal.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.finback.core.Point;

/** The widths and outlines of letters, in ems. The widths are Arial's too, so they serve to lay out SVG. */
final class Glyphs {
    private static final double EM = 1000;
    private static final int FIRST_WIDE = 0x2e80;
    private static final Map<Integer, Glyph> ALL = load();

    private record Glyph(double advance, String contours) {}

    private Glyphs() {}

    static double advance(int codePoint) {
        return codePoint >= FIRST_WIDE ? 1 : find(codePoint).advance;
    }

    /** Closed polygons, with the baseline at y = 0. */
    static List<List<Point>> outline(int codePoint) {
        List<List<Point>> contours = new ArrayList<>();
        for (String contour : find(codePoint).contours.split(";", -1)) {
            String[] numbers = contour.split(" ", -1);
            List<Point> points = new ArrayList<>();
            for (int index = 0; index + 1 < numbers.length; index += 2) {
                points.add(new Point(Integer.parseInt(numbers[index]) / EM, Integer.parseInt(numbers[index + 1]) / EM));
            }
            contours.add(points);
        }
        return contours;
    }

    /** A letter that is missing loses its accent, or else becomes a question mark. */
    private static Glyph find(int codePoint) {
        Glyph glyph = ALL.get(codePoint);
        if (glyph != null) {
            return glyph;
        }
        int base = Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKD)
                .codePointAt(0);
        return Objects.requireNonNull(ALL.get(ALL.containsKey(base) ? base : (int) '?'));
    }

    private static Map<Integer, Glyph> load() {
        try (InputStream stream = Objects.requireNonNull(Glyphs.class.getResourceAsStream("glyphs.txt"))) {
            Map<Integer, Glyph> glyphs = new HashMap<>();
            for (String line : new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (!line.startsWith("#")) {
                    String[] fields = line.split(":", -1);
                    glyphs.put(Integer.valueOf(fields[0]), new Glyph(Integer.parseInt(fields[1]) / EM, fields[2]));
                }
            }
            return glyphs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
