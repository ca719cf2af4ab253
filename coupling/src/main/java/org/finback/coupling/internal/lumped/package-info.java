/**
 * The kind of part for loads and networks. It takes a part's scattering matrix for plane waves and gives its map in
 * closed form, with a warning wherever higher modes would propagate at its ports. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.lumped;

import org.jspecify.annotations.NullMarked;
