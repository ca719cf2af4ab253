package org.finback.input.internal.dxf;

import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Words;
import org.finback.input.internal.text.Place;

/** A record of a DXF file: its type and its numbered values. */
record DxfEntity(String type, Place place, List<Group> groups) {

    record Group(int code, String value, int line) {}

    String text(int code, String otherwise) {
        return groups.stream()
                .filter(group -> group.code == code)
                .map(Group::value)
                .findFirst()
                .orElse(otherwise);
    }

    double number(int code, double otherwise) {
        double[] all = numbers(code);
        return all.length == 0 ? otherwise : all[0];
    }

    double number(int code) {
        double[] all = numbers(code);
        if (all.length == 0) {
            throw damaged("has no value with group code " + code);
        }
        return all[0];
    }

    double[] numbers(int code) {
        return groups.stream()
                .filter(group -> group.code == code)
                .mapToDouble(this::number)
                .toArray();
    }

    /** Some exporters write the decimal comma of their locale; DXF has no other use for one in a number. */
    double number(Group group) {
        String text = Words.plainSigns(group.value).replace(',', '.');
        if (!Words.NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
            throw new Place(place.file(), group.line)
                    .error(Words.quote(group.value) + " is not a finite number", "Export the drawing again");
        }
        return Double.parseDouble(text);
    }

    boolean hasFlag(int bits) {
        return ((int) number(70, 0) & bits) != 0;
    }

    /** The point whose x has this code. */
    Point point(int code) {
        return new Point(number(code), number(code + 10));
    }

    List<Point> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        if (x.length != y.length) {
            throw damaged("has " + x.length + " x values and " + y.length + " y values");
        }
        return IntStream.range(0, x.length)
                .mapToObj(index -> new Point(x[index], y[index]))
                .toList();
    }

    InputException damaged(String fault) {
        return place.error("the " + type + " " + fault, "Redraw it, or export the drawing again");
    }
}
