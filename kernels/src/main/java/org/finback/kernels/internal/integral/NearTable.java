package org.finback.kernels.internal.integral;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.finback.core.internal.mesh.Panel;
import org.finback.core.internal.parallel.Lazy;
import org.finback.kernels.internal.green.Green;

/**
 * The near integrals of one tile of targets for a whole band. A near integral is the panel's own rule plus a correction. That correction
 * comes from the kernel's singular part alone, which is real, and a short series in (kr)² with r the distance within the panel's
 * neighbourhood. So it is worked out at a few wavenumbers and interpolated, in the plane and round the axis alike.
 */
public final class NearTable {
    /** A panel that needs more terms is integrated anew at each frequency. */
    private static final int MOST_TERMS = 10;

    private final Range range;
    private final Targets targets;
    private final Map<Panel, Lazy<Optional<Corrections>>> panels = new ConcurrentHashMap<>();
    private final Lazy<NearTable> images;

    /** For each number of terms, the Green's functions at that many wavenumbers. */
    private final Map<Integer, List<Green>> greens;

    /**
     * A band of real wavenumbers.
     *
     * @param green the Green's function at one of them
     * @param ruleAccuracy that of the quadrature rules
     * @param accuracy the error allowed in an integral at the highest
     */
    public record Range(double low, double high, DoubleFunction<Green> green, double ruleAccuracy, double accuracy) {}

    /**
     * For one panel.
     *
     * @param squares the values of k² at which they were taken
     * @param values by term; and within that by node, then the single and the double layer, and last the near target
     */
    private record Corrections(int[] targets, double[] squares, double[][] values) {}

    public NearTable(Range range, Targets targets) {
        this(range, targets, new ConcurrentHashMap<>());
    }

    private NearTable(Range range, Targets targets, Map<Integer, List<Green>> greens) {
        this.range = range;
        this.targets = targets;
        this.greens = greens;
        images = new Lazy<>(() -> new NearTable(
                range, targets.images(range.green.apply(range.high).baffle().orElseThrow()), greens));
    }

    /** That of the targets' images in the baffle. */
    NearTable images() {
        return images.get();
    }

    /** Corrects what a panel's own rule has left in some integrals, unless the panel is too long for a table. */
    boolean correct(Panel panel, PanelIntegrals integrals, double wavenumber) {
        Lazy<Optional<Corrections>> known = panels.get(panel);
        if (known == null) {
            known = panels.computeIfAbsent(panel, unused -> new Lazy<>(() -> tabulate(panel)));
        }
        Corrections corrections = known.get().orElse(null);
        if (corrections == null || corrections.targets.length == 0) {
            return corrections != null;
        }
        double[] sum = new double[corrections.values[0].length];
        for (int term = 0; term < corrections.squares.length; term++) {
            addScaled(lagrange(corrections.squares, term, wavenumber * wavenumber), corrections.values[term], sum);
        }
        for (int line = 0, at = 0; line < 2 * panel.order(); line++) {
            double[] values = integrals.values(line / 2, line % 2 == 0 ? Green.SINGLE : Green.DOUBLE);
            for (int target : corrections.targets) {
                values[target] += sum[at++];
            }
        }
        return true;
    }

    private static void addScaled(double factor, double[] values, double[] sum) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += factor * values[at];
        }
    }

    private static double lagrange(double[] nodes, int index, double x) {
        double product = 1;
        for (int other = 0; other < nodes.length; other++) {
            product *= other == index ? 1 : (x - nodes[other]) / (nodes[index] - nodes[other]);
        }
        return product;
    }

    private Optional<Corrections> tabulate(Panel panel) {
        var rules = new PanelIntegrals(greens(1).get(0), targets, range.ruleAccuracy, range.high, null);
        int[] near = rules.near(panel);
        if (near.length == 0) {
            return Optional.of(new Corrections(near, new double[0], new double[0][]));
        }
        double[] squares = squares(terms(rules.reach(panel, near)));
        if (squares.length > MOST_TERMS) {
            return Optional.empty();
        }
        Targets chosen = targets.some(near);
        double[][] values = new double[squares.length][];
        for (int term = 0; term < squares.length; term++) {
            values[term] = new PanelIntegrals(
                            greens(squares.length).get(term), chosen, range.ruleAccuracy, range.high, null)
                    .corrections(panel);
        }
        return Optional.of(new Corrections(near, squares, values));
    }

    private List<Green> greens(int terms) {
        return greens.computeIfAbsent(
                terms,
                unused -> Arrays.stream(squares(terms))
                        .mapToObj(square -> range.green.apply(Math.sqrt(square)))
                        .toList());
    }

    /** The series goes as that of J₀(kr), so n Chebyshev points leave 2 (Δk² r²/16)ⁿ/n!². */
    private int terms(double distance) {
        double size = (range.high * range.high - range.low * range.low) * distance * distance / 16;
        int terms = 1;
        for (double error = 4 * size; error > range.accuracy && terms <= MOST_TERMS; error *= size / (terms * terms)) {
            terms++;
        }
        return terms;
    }

    /** Chebyshev and Radau's points. The first is the band's lowest, so that the error falls as k² towards there, as it must. */
    private double[] squares(int terms) {
        double[] squares = new double[terms];
        double low = range.low * range.low;
        Arrays.setAll(
                squares,
                term -> low
                        + (range.high * range.high - low) * (1 - Math.cos(2 * Math.PI * term / (2 * terms - 1))) / 2);
        return squares;
    }
}
