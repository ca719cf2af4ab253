/**
 * Takes a table or a Touchstone file of values against frequency, and gives a spectrum, a list of levels or a network,
 * with its units converted. Every guess about a column or a unit is warned of, and a row that cannot be read is an
 * error with its line. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.spectrum;

import org.jspecify.annotations.NullMarked;
