package org.finback.subdomains.internal.corners;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.finback.core.internal.algebra.Matrices;
import org.finback.core.internal.parallel.Workers;
import org.finback.kernels.internal.integral.NearTable;
import org.finback.subdomains.internal.equations.Entries;
import org.finback.subdomains.internal.equations.Equations;
import org.finback.subdomains.internal.law.BoundaryLaw;
import org.finback.subdomains.internal.law.Supports;
import org.finback.subdomains.internal.problem.Mirror;
import org.finback.subdomains.internal.problem.PartProblem;

/**
 * All of a compressed system that does not depend on the frequency: its zones, which unknowns they leave, and the blocks of entries with
 * their near integrals. One serves a whole band.
 */
public final class CornerLayout {
    /** The near integrals take about 5 kB for each node, so those of a larger part are not kept. */
    private static final int MOST_TABULATED = 4000;

    final Equations equations;
    final List<ZoneLayout> zones;

    /** For each unknown, the node whose equation goes with it. */
    final int[] equationOf;

    /** The unknowns that remain, with their equations. */
    final int[] kept;

    final List<Equations.Tile> keptTiles;

    /** Among the state's columns. The sources are followed by the test sources, and with a mirror by the images of both. */
    final int firstSource;

    /** The kept unknowns and then the given columns; and the place of each of the state's columns among those. */
    final int[] columns;

    final int[] places;
    final Optional<Halves> halves;

    /** What the panels outside the zones send to the kept equations, and with a mirror what those on it do. */
    final Plain plain;

    final Optional<Plain> onMirror;

    private final Supports supports;
    private final Optional<Mirror> mirror;

    /** The panels of all zones' arms, and of their images. */
    private final BitSet held = new BitSet();

    /** The nodes whose unknowns the zones give. */
    private final BitSet solved = new BitSet();

    /** A block's columns are the unsolved ones, and then those of zones that act on its panels through a layer. */
    record Plain(Entries.Block block, int[] unsolved, int[] solved) {}

    /** Takes the number of test sources. */
    CornerLayout(BoundaryLaw law, int tests) {
        PartProblem problem = law.problem();
        equations = new Equations(problem);
        var entries = new Entries(law, equations, Workers.SERIAL);
        supports = entries.supports();
        mirror = problem.mirror();
        Zones.Found found = Zones.of(problem, entries);
        equationOf = found.equations();
        var skeleton = new BitSet();
        for (Zones.Zone zone : found.zones()) {
            mark(zone.panels().stream().toArray(), Mirror::panel, held);
            for (Arm arm : zone.arms()) {
                mark(arm.nodes(), Mirror::image, solved);
                mark(arm.skeletonNodes(), Mirror::image, skeleton);
            }
        }
        kept = IntStream.range(0, problem.nodes())
                .filter(node -> skeleton.get(node) || !solved.get(node))
                .toArray();
        keptTiles = equations.tiles(Matrices.pick(equationOf, kept));
        firstSource = problem.nodes() + problem.columns().firstSource();
        int end = firstSource
                + (mirror.isPresent() ? 2 : 1)
                        * (problem.surroundings().sources().size() + tests);
        columns = Matrices.joined(kept, Matrices.range(problem.nodes(), end));
        places = new int[end];
        for (int place = 0; place < columns.length; place++) {
            places[columns[place]] = place;
        }
        halves = mirror.map(this::halves);
        Optional<NearTable.Range> range = problem.nodes() > MOST_TABULATED ? Optional.empty() : problem.nearRange();
        zones = found.zones().stream()
                .map(zone -> ZoneLayout.of(zone, entries, equationOf, kept, Matrices.range(firstSource, end), range))
                .toList();
        plain = plain(entries, panel -> mirror.isEmpty() || panel < mirror.get().panel(panel), range);
        onMirror = mirror.map(known -> plain(entries, panel -> panel == known.panel(panel), range));
    }

    /** Whether it serves a law of the same problem. It does not if a wall's formula vanishes at only one of the two frequencies. */
    boolean serves(BoundaryLaw law) {
        return supports.isSameAs(law.greenRows().supports());
    }

    /** The order of the dense system. */
    public int size() {
        return mirror.isPresent() ? (kept.length + 1) / 2 : kept.length;
    }

    private void mark(int[] indices, ToIntBiFunction<Mirror, Integer> image, BitSet set) {
        for (int index : indices) {
            set.set(index);
            mirror.ifPresent(known -> set.set(image.applyAsInt(known, index)));
        }
    }

    private Halves halves(Mirror known) {
        int sources = places.length - firstSource;
        return new Halves(
                Arrays.stream(columns)
                        .map(column -> places[
                                column < firstSource
                                        ? known.image(column)
                                        : firstSource + (column - firstSource + sources / 2) % sources])
                        .toArray(),
                Arrays.stream(columns)
                        .map(column -> column < firstSource ? known.sign(column) : 1)
                        .toArray());
    }

    private Plain plain(Entries entries, IntPredicate chosen, Optional<NearTable.Range> range) {
        IntPredicate panels = panel -> !held.get(panel) && chosen.test(panel);
        int[] acting = IntStream.range(0, firstSource)
                .filter(column -> supports.touches(column, panels))
                .toArray();
        int[] unsolved =
                Arrays.stream(acting).filter(column -> !solved.get(column)).toArray();
        int[] ofZones = Arrays.stream(acting).filter(solved::get).toArray();
        return new Plain(
                entries.lay(Matrices.pick(equationOf, kept), Matrices.joined(unsolved, ofZones), panels, range),
                unsolved,
                ofZones);
    }
}
