/**
 * Takes a device's pieces, a band and a tolerance, and gives a {@link Plan}: the few distinct models, the instances of
 * each, and the links between their rows. Nothing is solved here. The two sides of a joint always have one basis, and a
 * plan depends only on the device, the band's frequencies and the tolerance. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.plan;

import org.jspecify.annotations.NullMarked;
