/**
 * What walls have in common but users need not see. It takes a wall's function and tells what that depends on, so that
 * the mesher and the fits need not sample what cannot vary. A function that says nothing is taken to depend on
 * everything. The exact effect of the layers in a slit and a capillary is here too. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.wall;

import org.jspecify.annotations.NullMarked;
