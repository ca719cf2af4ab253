/**
 * Takes a number of nodes and gives a quadrature rule, with the polynomials that go with it.
 *
 * <p>A {@link GaussRule} on [−1, 1] is found by Newton's method, and also interpolates, differentiates and expands
 * values at its nodes. A {@link LogRule} on [0, 1] is exact for xʲ and xʲ log x, and is read from a table that
 * {@code scripts/log_rules.py} writes. Rules are shared, so their arrays must not be written to. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.core.internal.quadrature;

import org.jspecify.annotations.NullMarked;
