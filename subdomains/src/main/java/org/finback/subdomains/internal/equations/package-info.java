/**
 * Takes a part's boundary law and gives any block of the direct formulation's matrix and right-hand side, so that no
 * solver need form the whole.
 *
 * <p>Where the solid behind a wall could resonate, Green's identity is also imposed a little way into it. That keeps
 * the equations solvable at every frequency with no hypersingular kernel. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.equations;

import org.jspecify.annotations.NullMarked;
