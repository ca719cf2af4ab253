/**
 * Takes a device's pieces, and plans its solids and baffles at each level of refinement: the functions on each joint,
 * and one model for all equal parts. It also gives the warnings that need no solve.
 */
@NullMarked
package org.finback.solids.internal.planning;

import org.jspecify.annotations.NullMarked;
