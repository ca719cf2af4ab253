package org.finback.solids.internal.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.finback.core.Point3;
import org.finback.core.internal.algebra.Matrices;

/**
 * An order of elimination by nested dissection. The elements are halved again and again, and an unknown is eliminated with the smallest
 * set that has all its elements.
 *
 * @param numbers the new number of each unknown
 */
public record Dissection(Front root, int[] numbers) {
    /** A set with about so many unknowns in its elements is not halved, as smaller products would run slowly. */
    private static final int LEAF = 250;

    /**
     * The unknowns that are eliminated together, which are numbered from {@code first} up to {@code end}.
     *
     * @param border the later unknowns that they are coupled to by then, rising
     */
    public record Front(int first, int end, int[] border, List<Front> children) {
        public int pivots() {
            return end - first;
        }

        /** The numbers that its factors and those below it hold. */
        public long entries() {
            return (long) pivots() * (pivots() + border.length)
                    + children.stream().mapToLong(Front::entries).sum();
        }

        /** The most numbers in any one of those fronts while it is factored. */
        public long widest() {
            return children.stream()
                    .mapToLong(Front::widest)
                    .reduce((long) (pivots() + border.length) * (pivots() + border.length), Math::max);
        }
    }

    /** Takes each element's unknowns, its centre and the elements that share a face with it. */
    public static Dissection of(List<int[]> elements, int order, List<Point3> centres, int[][] neighbours) {
        var builder = new Builder(elements, order, new Halver(centres, neighbours));
        Part whole = builder.part(IntStream.range(0, elements.size()).toArray());
        return new Dissection(builder.front(whole), builder.numbers);
    }

    /** A front whose border still has the old numbers, with how many of the set's elements have each of those. */
    private record Part(int first, int end, int[] border, int[] counts, List<Part> children) {}

    private static final class Builder {
        private final List<int[]> elements;
        private final Halver halver;
        private final int[] numbers;
        private final int[] owners;
        private final int[] tally;
        private int next;

        Builder(List<int[]> elements, int order, Halver halver) {
            this.elements = elements;
            this.halver = halver;
            numbers = new int[order];
            owners = new int[order];
            tally = new int[order];
            elements.forEach(element -> Arrays.stream(element).forEach(unknown -> owners[unknown]++));
        }

        Part part(int[] set) {
            List<Part> children = List.of();
            if (set.length > 1 && set.length * elements.get(0).length > LEAF) {
                int count = halver.halve(set);
                children = List.of(part(Arrays.copyOf(set, count)), part(Arrays.copyOfRange(set, count, set.length)));
            }
            IntStream.Builder met = IntStream.builder();
            for (int element : children.isEmpty() ? set : new int[0]) {
                Arrays.stream(elements.get(element)).forEach(unknown -> count(unknown, 1, met));
            }
            for (Part child : children) {
                IntStream.range(0, child.border.length)
                        .forEach(index -> count(child.border[index], child.counts[index], met));
            }
            int[] all = met.build().toArray();
            int first = next;
            Arrays.stream(all)
                    .filter(unknown -> tally[unknown] == owners[unknown])
                    .forEach(unknown -> numbers[unknown] = next++);
            int[] border = Arrays.stream(all)
                    .filter(unknown -> tally[unknown] < owners[unknown])
                    .toArray();
            var part = new Part(first, next, border, Matrices.pick(tally, border), children);
            Arrays.stream(all).forEach(unknown -> tally[unknown] = 0);
            return part;
        }

        private void count(int unknown, int more, IntStream.Builder met) {
            if (tally[unknown] == 0) {
                met.add(unknown);
            }
            tally[unknown] += more;
        }

        Front front(Part part) {
            int[] border = Matrices.pick(numbers, part.border);
            Arrays.sort(border);
            return new Front(
                    part.first,
                    part.end,
                    border,
                    part.children.stream().map(this::front).toList());
        }
    }
}
