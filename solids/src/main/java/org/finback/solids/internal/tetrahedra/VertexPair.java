package org.finback.solids.internal.tetrahedra;

import org.jspecify.annotations.Nullable;

/** An edge of a mesh, by the numbers of its ends, the lower first. */
public record VertexPair(int low, int high) implements Comparable<VertexPair> {
    public static VertexPair of(int one, int other) {
        return new VertexPair(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public int compareTo(VertexPair other) {
        return low != other.low ? Integer.compare(low, other.low) : Integer.compare(high, other.high);
    }

    /** The default would give neighbouring edges the same hash. */
    @Override
    public int hashCode() {
        return low * 1_000_003 + high;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VertexPair pair && low == pair.low && high == pair.high;
    }
}
