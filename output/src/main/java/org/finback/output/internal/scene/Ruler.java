package org.finback.output.internal.scene;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.core.Point;
import org.finback.core.Point3;
import org.finback.output.internal.plot.Numerals;

/** A unit of length for pictures and pages. */
public record Ruler(String symbol, double perMetre) {
    static Ruler forSize(double metres) {
        return metres < 1e-3 ? new Ruler("µm", 1e6) : metres < 1.2 ? new Ruler("mm", 1e3) : new Ruler("m", 1);
    }

    public String length(double metres) {
        return Numerals.of(metres * perMetre, 5) + " " + symbol;
    }

    public String position(Point3 point) {
        return Stream.of(point.x(), point.y(), point.z())
                        .map(metres -> Numerals.of(metres * perMetre, 7))
                        .collect(Collectors.joining(", ", "(", ") "))
                + symbol;
    }

    public String position(Point point) {
        return "(" + Numerals.of(point.x() * perMetre, 7) + ", " + Numerals.of(point.y() * perMetre, 7) + ") " + symbol;
    }
}
