/**
 * Takes a kernel, a panel and targets at any distance from it, and gives the integrals of the kernel times each of the
 * panel's polynomials, to a stated accuracy.
 *
 * <p>Far targets take the panel's own rule. A node of the panel takes a rule for logarithms on each side, and any other
 * near target Gauss rules on intervals that shrink towards it. A {@link NearTable} keeps those near integrals for a
 * whole band. Not part of the supported API.
 */
@NullMarked
package org.finback.kernels.internal.integral;

import org.jspecify.annotations.NullMarked;
