/** Puts results on disk: under safe names, with text kept as text, and so that a run that fails leaves the earlier ones whole. */
@NullMarked
package org.finback.io.internal.output;

import org.jspecify.annotations.NullMarked;
