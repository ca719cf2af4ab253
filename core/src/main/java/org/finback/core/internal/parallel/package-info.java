/** Loops that run on all cores, nested or not. Not part of the supported API. */
@NullMarked
package org.finback.core.internal.parallel;

import org.jspecify.annotations.NullMarked;
