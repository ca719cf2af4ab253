/**
 * Lets a wall's function say what it depends on, so that the mesher and the fits need not sample what cannot vary. A
 * function that says nothing is taken to depend on everything. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.wall;

import org.jspecify.annotations.NullMarked;
