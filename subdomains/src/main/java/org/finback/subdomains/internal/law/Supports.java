package org.finback.subdomains.internal.law;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.finback.core.internal.algebra.SparseRows;
import org.finback.core.internal.mesh.Mesh;

/** For each column of a part's state, the panels on which it gives a field a value or a flux. */
public final class Supports {
    private final int[] first;
    private final int[] panels;

    Supports(Mesh mesh, BoundaryPair field, int columns) {
        first = new int[columns + 1];
        int[] last = new int[columns];
        Arrays.fill(last, -1);
        int[] found = new int[4 * columns + 2];
        int count = 0;
        for (int panel = 0; panel < mesh.panels().size(); panel++) {
            for (int line = 2 * mesh.firstNode(panel); line < 2 * mesh.firstNode(panel + 1); line++) {
                SparseRows rows = line % 2 == 0 ? field.values() : field.flux();
                for (int entry = rows.size(line / 2) - 1; entry >= 0; entry--) {
                    int column = rows.column(line / 2, entry);
                    if (last[column] != panel) {
                        last[column] = panel;
                        first[column + 1]++;
                        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                        found[count++] = column;
                        found[count++] = panel;
                    }
                }
            }
        }
        for (int column = 0; column < columns; column++) {
            first[column + 1] += first[column];
        }
        panels = new int[count / 2];
        int[] next = first.clone();
        for (int at = 0; at < count; at += 2) {
            panels[next[found[at]]++] = found[at + 1];
        }
    }

    int columns() {
        return first.length - 1;
    }

    /** Rising. */
    public int[] of(int column) {
        return Arrays.copyOfRange(panels, first[column], first[column + 1]);
    }

    /** Whether a column acts on any panel that passes a test. */
    public boolean touches(int column, IntPredicate test) {
        for (int at = first[column]; at < first[column + 1]; at++) {
            if (test.test(panels[at])) {
                return true;
            }
        }
        return false;
    }

    public boolean isSameAs(Supports other) {
        return Arrays.equals(first, other.first) && Arrays.equals(panels, other.panels);
    }
}
