/** Maps and fits kept by the name of their content, in memory and on disk. A store never fails a solve. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.store;

import org.jspecify.annotations.NullMarked;
