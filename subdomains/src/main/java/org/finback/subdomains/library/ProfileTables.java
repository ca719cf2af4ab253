package org.finback.subdomains.library;

import java.util.List;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.text.Sizes;
import org.finback.subdomains.Loop;
import org.finback.subdomains.Outline;

/** Profiles given as rows of a distance along x and a size. */
final class ProfileTables {
    private ProfileTables() {}

    static void check(List<Point> rows, boolean smooth, String size) {
        try {
            for (int row = 0; row < rows.size(); row++) {
                if (Sizes.requireFinite(rows.get(row)).y() != 0 || (row > 0 && row < rows.size() - 1)) {
                    Sizes.requirePositive(size, rows.get(row).y());
                }
                double step =
                        row == 0 ? 1 : rows.get(row).x() - rows.get(row - 1).x();
                boolean jumps = step == 0 && !rows.get(row).equals(rows.get(row - 1));
                if (step < 0 || (jumps && smooth)) {
                    throw new InputException(
                            "x does not rise at row " + (row + 1) + " of the table",
                            "List the rows by rising x; only a table that is not smooth may repeat an x, for a step");
                }
            }
            if (rows.isEmpty() || rows.get(0).x() == rows.get(rows.size() - 1).x()) {
                throw new InputException("the table has no length", "Give at least two rows with different x");
            }
        } catch (InputException error) {
            throw error.at("table");
        }
    }

    /** Draws on through the points, of which the path has reached the first. */
    static Loop.Path follow(Loop.Path path, List<Point> points, boolean smooth) {
        if (smooth) {
            return path.spline(points);
        }
        points.forEach(path::line);
        return path;
    }

    /** A port to a point, unless the profile closes at this row. */
    static Loop.Path end(Loop.Path path, Point row, String port, Point to) {
        return row.y() == 0 ? path : path.port(port, to);
    }

    /** The outline, with any fault of its loop laid to a key that the user has written. */
    static Outline inside(Loop.Path path, String key, String remedy) {
        try {
            return Outline.inside(List.of(path.close()));
        } catch (InputException error) {
            throw new InputException(error.problem(), remedy).at(key);
        }
    }
}
