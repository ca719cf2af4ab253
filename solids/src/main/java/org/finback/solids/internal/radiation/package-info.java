/**
 * Takes the mouths and the moving faces in a baffle's plane, and gives their coupled radiation by Rayleigh's integral,
 * with the near field, the far field and the power. Its matrix is symmetric, and is built once for a band.
 */
@NullMarked
package org.finback.solids.internal.radiation;

import org.jspecify.annotations.NullMarked;
