/**
 * Takes a solid or a baffle as a map between polynomials on its own faces, and gives the model that the matching system
 * joins to its neighbours. The volume flow through each joint is kept. Modes that a round neighbour cannot carry leave
 * by an endless duct, with a warning where that may spoil the tolerance.
 */
@NullMarked
package org.finback.solids.internal.joint;

import org.jspecify.annotations.NullMarked;
