/**
 * A sweep's numbers, and the files that hold them. Every amplitude is a peak value with the time factor exp(+iωt), in SI
 * units, and every number reads back exactly.
 */
@NullMarked
package org.finback.io.internal.results;

import org.jspecify.annotations.NullMarked;
