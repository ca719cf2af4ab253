/** Puts results on disk so that a run that fails leaves the earlier ones whole. */
@NullMarked
package org.finback.io.internal.output;

import org.jspecify.annotations.NullMarked;
