package org.finback.output.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.finback.Solution;
import org.finback.core.InputException;
import org.finback.core.Point;
import org.finback.core.internal.curve.Bounds;
import org.finback.core.internal.curve.Curve;
import org.finback.core.internal.curve.Curves;

/** The pressure at the centres of equal cells that cover a scene's window. Cells run row by row from the lowest y. */
public final class FieldGrid {
    /** In place of a size, lets the window and the wavelength choose it. */
    public static final int AUTOMATIC = 0;

    private static final int FEWEST = 8;
    private static final int MOST = 4000;
    private static final double USUAL_CELLS = 40_000;

    /** A device in space has two slices, and each point takes longer to find. */
    private static final double SLICE_CELLS = 12_000;

    private static final double MOST_AUTOMATIC_CELLS = 500_000;
    private static final double CELLS_PER_WAVELENGTH = 10;
    private static final int SPREAD = 3;

    private final Scene scene;
    private final Bounds window;
    private final double frequency;
    private final int columns;
    private final int rows;
    private final Complex[] exact;
    private final Complex[] filled;

    /** Takes the number of cells along the window's longer side. */
    public FieldGrid(Scene scene, Solution solution, int size) {
        this(scene, solution.frequency(), scene.field(solution), size);
    }

    /** Takes any field, as the pressures at a list of points. */
    public FieldGrid(Scene scene, double frequency, Function<List<Point>, List<Complex>> field, int size) {
        this.scene = scene;
        window = scene.window();
        this.frequency = frequency;
        double longer = Math.max(window.width(), window.height());
        double aspect = longer / Math.min(window.width(), window.height());
        double resolved = CELLS_PER_WAVELENGTH
                * longer
                * frequency
                / scene.layout().medium().soundSpeed();
        double automatic = Math.min(
                Math.max(Math.sqrt((scene.slice().isPresent() ? SLICE_CELLS : USUAL_CELLS) * aspect), resolved),
                Math.min(MOST, Math.sqrt(MOST_AUTOMATIC_CELLS * aspect)));
        int along = size == AUTOMATIC ? (int) automatic : size;
        int across = (int) Math.max(FEWEST, Math.round(along / aspect));
        columns = window.width() >= window.height() ? along : across;
        rows = window.width() >= window.height() ? across : along;
        exact = new Complex[columns * rows];
        Arrays.fill(exact, Complex.NaN);
        Map<Integer, Point> centres = new LinkedHashMap<>();
        for (int cell = scene.isRound() ? rows / 2 * columns : 0; cell < exact.length; cell++) {
            centres.put(cell, centre(cell % columns, cell / columns));
        }
        evaluate(field, centres, exact);
        filled = exact.clone();
        evaluate(field, wallsInSolidCells(), filled);
        for (int pass = 0; pass < SPREAD; pass++) {
            spread();
        }
    }

    /** Returns a size that a user has asked for, if it is within the limits. */
    public static int requireSize(int size) {
        if (size < FEWEST || size > MOST / 2) {
            throw new InputException(
                    "a grid of " + size + " points a side is out of range", "Give from " + FEWEST + " to " + MOST / 2);
        }
        return size;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public double frequency() {
        return frequency;
    }

    /** The size of a cell. */
    public Point spacing() {
        return new Point(window.width() / columns, window.height() / rows);
    }

    public Point centre(int column, int row) {
        return new Point(
                window.minX() + (column + 0.5) * spacing().x(),
                (window.minY() + window.maxY()) / 2
                        + (row + 0.5 - rows / 2.0) * spacing().y());
    }

    /** NaN in solid. */
    public List<Complex> pressures() {
        return List.of(exact);
    }

    public Scene scene() {
        return scene;
    }

    /** Half of the pressures in the parts that are not open air. */
    List<Complex> enclosed() {
        ToIntFunction<Point> finder = scene.finder();
        return IntStream.range(0, exact.length)
                .filter(cell -> {
                    int part = exact[cell].isNaN() || cell % 2 == 1
                            ? -1
                            : finder.applyAsInt(centre(cell % columns, cell / columns));
                    return part >= 0
                            && !scene.layout().parts().get(part).footprint().isOpenAir();
                })
                .mapToObj(cell -> exact[cell])
                .toList();
    }

    /** The values that the pictures are made of; NaN deep in solid. */
    List<Complex> drawn() {
        return List.of(filled);
    }

    /** The pressure at shares of the window's width and height, from the four nearest cells that have one. */
    Complex between(double across, double up) {
        double x = Math.max(0, Math.min(columns - 1.0001, across * columns - 0.5));
        double y = Math.max(0, Math.min(rows - 1.0001, up * rows - 0.5));
        int first = ((int) y) * columns + (int) x;
        x -= (int) x;
        y -= (int) y;
        double real = 0;
        double imaginary = 0;
        double total = 0;
        for (int corner = 0; corner < 4; corner++) {
            Complex value = filled[first + corner / 2 * columns + corner % 2];
            if (!value.isNaN()) {
                double weight = (corner % 2 == 0 ? 1 - x : x) * (corner < 2 ? 1 - y : y);
                real += weight * value.getReal();
                imaginary += weight * value.getImaginary();
                total += weight;
            }
        }
        return new Complex(real / total, imaginary / total);
    }

    private void evaluate(Function<List<Point>, List<Complex>> field, Map<Integer, Point> points, Complex[] cells) {
        List<Complex> values = field.apply(new ArrayList<>(points.values()));
        int next = 0;
        for (int cell : points.keySet()) {
            Complex value = values.get(next++);
            cells[cell] = value.isInfinite() ? Complex.NaN : value;
            if (scene.isRound()) {
                cells[(rows - 1 - cell / columns) * columns + cell % columns] = cells[cell];
            }
        }
    }

    /** A point of the wall for each cell that it crosses with its centre in solid, so that no slot is too thin to show. */
    private Map<Integer, Point> wallsInSolidCells() {
        Map<Integer, Point> points = new LinkedHashMap<>();
        Point spacing = spacing();
        for (Scene.Side side : scene.loops().stream()
                .flatMap(List::stream)
                .filter(side -> side.edge().isWall() && side.edge().isMeshed())
                .toList()) {
            Curve curve = side.edge().curve();
            int steps = 1 + (int) (2 * Curves.length(curve) / Math.min(spacing.x(), spacing.y()));
            for (int step = 0; step < steps; step++) {
                Point point = curve.point((step + 0.5) / steps);
                int cell = Math.min(rows - 1, (int) ((point.y() - window.minY()) / spacing.y())) * columns
                        + Math.min(columns - 1, (int) ((point.x() - window.minX()) / spacing.x()));
                if (exact[cell].isNaN()) {
                    points.putIfAbsent(cell, point);
                }
            }
        }
        return points;
    }

    /** Gives each empty cell the value of a neighbour, so that the colours reach right up to the walls. */
    private void spread() {
        Complex[] before = filled.clone();
        for (int cell = 0; cell < filled.length; cell++) {
            int column = cell % columns;
            for (int other : new int[] {
                column > 0 ? cell - 1 : -1, column < columns - 1 ? cell + 1 : -1, cell - columns, cell + columns
            }) {
                if (filled[cell].isNaN() && other >= 0 && other < filled.length) {
                    filled[cell] = before[other];
                }
            }
        }
    }
}
