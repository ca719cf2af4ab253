/**
 * Takes a solid, the functions on its ports, a band and a level of refinement, and gives its reduced model, with its
 * fields and powers. The memory is estimated before anything large is allocated. The model is built once, and is kept
 * in the cache with the rows of its probes.
 */
@NullMarked
package org.finback.solids.internal.model;

import org.jspecify.annotations.NullMarked;
