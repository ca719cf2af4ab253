/**
 * Takes YAML or JSON and gives a tree of {@link Node}s, in which every value knows its line.
 *
 * <p>The tree is built from the parser's events, so the limits on its depth and size apply as it grows, with each alias
 * counted as a copy, and no tag can make an object. Text is never typed: a quoted number is still a number, and a name
 * such as "no" or "1.10" stays as it is written. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.yaml;

import org.jspecify.annotations.NullMarked;
