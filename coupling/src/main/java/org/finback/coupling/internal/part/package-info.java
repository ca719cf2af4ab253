/**
 * Parts, apart from how a device is solved. A {@code PartKind} takes a site in a device and makes a {@code PartModel}
 * for it, which gives its map at any frequency, how much it magnifies its own errors, and its field if it has one. A meshed
 * outline and a terminal's duct are two such models. Nothing above this package asks which it has, so a new kind of part
 * is one class and one binding. Amplitudes are no part of a model: they multiply its columns.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.part;

import org.jspecify.annotations.NullMarked;
