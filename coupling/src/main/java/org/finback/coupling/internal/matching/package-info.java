/**
 * Takes maps p = P g + r at one frequency, whose connections are linked in pairs, and finds the incoming data g of
 * each, such that the pressures agree across every link and what leaves one side enters the other.
 *
 * <p>The solve is direct. Maps are merged in pairs up a balanced {@link MergeTree}, and the data are found on the way
 * down. Equal merges, as in a chain or a lattice, are worked out once, and one factored {@link MatchingSystem} serves
 * any number of right-hand sides. It knows nothing of shapes or meshes. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.matching;

import org.jspecify.annotations.NullMarked;
