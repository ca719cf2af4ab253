package org.finback.input.internal.text;

import java.util.regex.Pattern;
import org.finback.core.InputException;

/** A line of a file, counted from 1. */
public record Place(String file, int line) {
    private static final Pattern ENDS_IN_LINE = Pattern.compile(":\\d+$");

    public InputException error(String problem, String remedy) {
        return new InputException(problem, remedy).at(toString());
    }

    /** The error at this place, unless it already names a file and a line. */
    public InputException claim(InputException error) {
        return isLocated(error) ? error : error.at(toString());
    }

    public static boolean isLocated(InputException error) {
        String place = error.place();
        return place != null && ENDS_IN_LINE.matcher(place).find();
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
