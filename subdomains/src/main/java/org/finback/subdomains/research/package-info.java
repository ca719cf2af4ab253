/**
 * One boundary value problem, posed directly, for the study of the formulations. Devices need none of it.
 *
 * <p>A {@link BoundaryValueProblem} takes a planar outline, a medium, a frequency and boundary data. Its
 * {@link Discretization}, direct or second-kind, is assembled by the code that solves devices, and gives the nodes, a
 * copy of the matrix, its condition number, and the solution by LU or GMRES. {@link ExactField} gives data whose
 * solution is known, by which the error can be measured.
 */
@NullMarked
package org.finback.subdomains.research;

import org.jspecify.annotations.NullMarked;
