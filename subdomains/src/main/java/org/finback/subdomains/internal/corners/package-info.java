/**
 * Takes the direct formulation's equations and gives their solution for every input, with the corners compressed. A
 * zone is the fine panels round one corner. Each is solved on its own and leaves a few unknowns to the dense system,
 * with an error below the problem's cut-off for corners. What does not depend on the frequency is laid out once for a
 * band. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.corners;

import org.jspecify.annotations.NullMarked;
