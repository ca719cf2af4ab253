/** Components in three dimensions: a {@link Solid} of any {@link Volume}, and the ready-made {@link Solids}. */
@NullMarked
package org.finback.solids;

import org.jspecify.annotations.NullMarked;
