package org.finback.coupling.internal.solve;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.finback.coupling.internal.layout.Layout;
import org.finback.coupling.internal.plan.Pieces;
import org.finback.coupling.internal.plan.Plan;
import org.finback.coupling.internal.plan.Planner;
import org.finback.coupling.internal.plan.SizeLimits;
import org.finback.subdomains.internal.map.Band;
import org.finback.subdomains.internal.map.Conditions;
import org.finback.subdomains.internal.map.Formulation;

/** One device at one tolerance: how tight its parts must be, and what the user should be told. */
public final class Job {
    /** The meshes are this much better than their tolerance, so a device may magnify their errors as much. */
    private static final double MARGIN = 10;

    private static final double LOOSEST = 1e-2;
    private static final double TIGHTEST = 1e-13;
    private static final int MOST_TIGHTENING = 6;

    private final Pieces pieces;
    private final List<Formulation> formulations;
    private final double tolerance;
    private final Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());

    public Job(Layout layout, double tolerance, Formulations choice) {
        pieces = new Pieces(layout);
        formulations = choice.choose(pieces);
        this.tolerance = tolerance;
    }

    Pieces pieces() {
        return pieces;
    }

    List<Formulation> formulations() {
        return formulations;
    }

    double tolerance() {
        return tolerance;
    }

    /** Errors add up along a chain, so many parts start tighter. A level is a factor of ten. */
    public int firstLevel() {
        return levelFor(pieces.layout().parts().size());
    }

    /** The level that makes up for a gain, as far as rounding allows. */
    int levelFor(double gain) {
        int level = 0;
        while (!suffices(level, gain) && level < MOST_TIGHTENING && partTolerance(level) > TIGHTEST) {
            level++;
        }
        return level;
    }

    boolean suffices(int level, double gain) {
        return gain * partTolerance(level) <= MARGIN * tolerance;
    }

    double partTolerance(int level) {
        return Math.max(TIGHTEST, Math.min(LOOSEST, tolerance) / StrictMath.pow(10, level));
    }

    public Plan plan(Band band, int level) {
        Layout layout = pieces.layout();
        Plan plan = Planner.plan(
                pieces, formulations, new Conditions(layout.geometry(), layout.medium(), band, partTolerance(level)));
        SizeLimits.checkMemory(plan, Runtime.getRuntime().maxMemory());
        plan.variants().stream()
                .filter(variant -> !variant.problem().isResolved())
                .forEach(variant -> warn("The results may miss the tolerance: part " + variant.part()
                        + " has a corner, a probe at a corner, or a wall's datum that is too sharp to resolve."));
        return plan;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Those met so far, and those that follow from the device and the frequencies alone. */
    public List<String> warnings(Plan plan, double[] frequencies) {
        List<String> all = ModelRange.warnings(pieces, plan, frequencies);
        all.addAll(warnings);
        return all;
    }
}
