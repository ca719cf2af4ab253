/** A device with its parts placed and every check passed. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.layout;

import org.jspecify.annotations.NullMarked;
