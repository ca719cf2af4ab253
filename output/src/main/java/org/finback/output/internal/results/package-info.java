/**
 * Takes a sweep and gives the numbers that are reported and the files that hold them: tables, Touchstone, fields and
 * the summary.
 *
 * <p>A {@link Run} puts the frequencies in rising order, each once. What needs a whole field, such as the power balance
 * and the far field, is worked out at only some of them. Every amplitude is a peak value with the time factor
 * exp(+iωt), in SI units, and every number reads back exactly. Not part of the supported API.
 */
@NullMarked
package org.finback.output.internal.results;

import org.jspecify.annotations.NullMarked;
