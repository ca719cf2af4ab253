/**
 * Takes the nodes of a device file and gives what they mean, in SI units: numbers, points, walls, fills, impedances and
 * components. Anything else is an error with a file and a line.
 *
 * <p>Each mapping is checked against the list of its keys, and each value is read in the {@link Scope} of its
 * parameters, where a component is built once for each set of their values. A module adds a {@link ComponentType} by
 * binding it. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.value;

import org.jspecify.annotations.NullMarked;
