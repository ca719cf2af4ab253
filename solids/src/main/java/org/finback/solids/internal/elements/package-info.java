/**
 * Takes cells and a degree, and gives the continuous polynomials on them: their numbering, their integrals over the air
 * and over walls and ports, and their values at any point. The matrices are real and symmetric, and do not depend on
 * the frequency or on the number of threads. Not part of the supported API.
 */
@NullMarked
package org.finback.solids.internal.elements;

import org.jspecify.annotations.NullMarked;
