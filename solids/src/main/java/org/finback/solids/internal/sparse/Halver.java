package org.finback.solids.internal.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.finback.core.Point3;

/** Splits a set of elements into two of like size that share few faces. It tries planes in several directions, and then moves single elements across. */
final class Halver {
    /** The smaller side has at least this share. An uneven cut through a neck is worth more than an even one through a chamber. */
    private static final double LEAST_SHARE = 0.25;

    /** So many moves in a row may fail to improve a cut before the search ends. */
    private static final int PATIENCE = 60;

    private static final List<Point3> DIRECTIONS = List.of(
            new Point3(1, 0, 0),
            new Point3(0, 1, 0),
            new Point3(0, 0, 1),
            new Point3(0, 1, 1),
            new Point3(0, 1, -1),
            new Point3(1, 0, 1),
            new Point3(1, 0, -1),
            new Point3(1, 1, 0),
            new Point3(1, -1, 0));

    private final List<Point3> centres;
    private final int[][] neighbours;

    /** For each element: 0 outside the set, and else −1 or 1 for its side. */
    private final byte[] sides;

    Halver(List<Point3> centres, int[][] neighbours) {
        this.centres = centres;
        this.neighbours = neighbours;
        sides = new byte[centres.size()];
    }

    /** Puts the first side's elements before the others, and returns their number. */
    int halve(int[] set) {
        int[] best = set;
        int count = set.length / 2;
        double least = Double.POSITIVE_INFINITY;
        for (Point3 direction : DIRECTIONS) {
            int[] sorted = sorted(set, direction);
            Arrays.stream(sorted).forEach(element -> sides[element] = 1);
            for (int moved = 1, cut = 0; moved < sorted.length; moved++) {
                cut -= gain(sorted[moved - 1]);
                sides[sorted[moved - 1]] = -1;
                if (cost(cut, moved, set.length) < least) {
                    least = cost(cut, moved, set.length);
                    best = sorted;
                    count = moved;
                }
            }
        }
        for (int index = 0; index < best.length; index++) {
            sides[best[index]] = (byte) (index < count ? -1 : 1);
        }
        for (int pass = 0; pass < 3; pass++) {
            count = improve(best, count);
        }
        int[] ordered = IntStream.concat(
                        Arrays.stream(best).filter(element -> sides[element] < 0),
                        Arrays.stream(best).filter(element -> sides[element] > 0))
                .toArray();
        System.arraycopy(ordered, 0, set, 0, set.length);
        Arrays.stream(set).forEach(element -> sides[element] = 0);
        return count;
    }

    private int[] sorted(int[] set, Point3 direction) {
        long[] keys = new long[set.length];
        for (int index = 0; index < set.length; index++) {
            int bits = Float.floatToIntBits((float) centres.get(set[index]).dot(direction));
            keys[index] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | set[index];
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** The faces that are cut, for each pair of elements that the cut parts. */
    private static double cost(int cut, int first, int all) {
        return Math.min(first, all - first) < Math.max(1, LEAST_SHARE * all)
                ? Double.POSITIVE_INFINITY
                : (cut + 0.5) / ((double) first * (all - first));
    }

    /** How many fewer faces are cut if an element changes sides. */
    private int gain(int element) {
        int gain = 0;
        for (int other : neighbours[element]) {
            gain -= sides[other] * sides[element];
        }
        return gain;
    }

    /** One pass of Fiduccia and Mattheyses: it takes the best move even if that is for the worse, and goes back to the best cut that it has seen. */
    private int improve(int[] set, int first) {
        List<ArrayDeque<Integer>> byGain =
                Stream.generate(ArrayDeque<Integer>::new).limit(9).toList();
        for (int element : set) {
            if (Arrays.stream(neighbours[element]).anyMatch(other -> sides[other] == -sides[element])) {
                byGain.get(4 + gain(element)).push(element);
            }
        }
        int cut = Arrays.stream(set)
                .map(element -> sides[element] > 0
                        ? 0
                        : (int) Arrays.stream(neighbours[element])
                                .filter(other -> sides[other] > 0)
                                .count())
                .sum();
        List<Integer> moves = new ArrayList<>();
        Set<Integer> locked = new HashSet<>();
        double least = cost(cut, first, set.length);
        int kept = 0;
        int count = first;
        int bucket = byGain.size() - 1;
        while (bucket >= 0 && moves.size() - kept < PATIENCE) {
            Integer element = byGain.get(bucket).poll();
            if (element == null) {
                bucket--;
            } else if (gain(element) == bucket - 4
                    && Double.isFinite(cost(0, count + sides[element], set.length))
                    && locked.add(element)) {
                cut -= gain(element);
                count += sides[element];
                sides[element] = (byte) -sides[element];
                moves.add(element);
                if (cost(cut, count, set.length) < least) {
                    least = cost(cut, count, set.length);
                    kept = moves.size();
                }
                Arrays.stream(neighbours[element])
                        .filter(other -> sides[other] != 0)
                        .forEach(other -> byGain.get(4 + gain(other)).push(other));
                bucket = byGain.size() - 1;
            }
        }
        for (int element : moves.subList(kept, moves.size())) {
            count += sides[element];
            sides[element] = (byte) -sides[element];
        }
        return count;
    }
}
