/**
 * Takes the tree of a device file and gives a checked device in SI units, or an error with a file and a line.
 *
 * <p>Each mapping is checked against the list of its keys, and each value is read in the {@link Scope} of its
 * parameters, where a component is built once for each set of their values. The same lists give the suggestions in
 * errors and the JSON Schema. To add a kind of component, list a {@link ComponentType} in {@link ComponentTypes}. Not
 * part of the supported API.
 */
@NullMarked
package org.finback.io.internal.device;

import org.jspecify.annotations.NullMarked;
