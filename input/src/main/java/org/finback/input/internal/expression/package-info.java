/**
 * Takes any text, with the parameters and variables that it may name, and gives either an {@link Expression} that is
 * safe to call from many threads or an error that says what is wrong.
 *
 * <p>The parser is a recursive descent over arithmetic and a fixed list of functions, with limits on length and
 * nesting, so a formula can do nothing but compute. The functions are those of {@code StrictMath}, so every machine
 * gets the same shape, and so the same cached map. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.expression;

import org.jspecify.annotations.NullMarked;
