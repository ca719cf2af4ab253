/**
 * From a laid-out device to its few distinct part models, their port bases and their links; nothing is solved here. Each
 * shape is put in a canonical pose, the device's corners are found across its joints, and parts with equal shapes and
 * corners share one model. The two sides of a joint always have one basis, and a plan depends only on the device, the
 * band's frequencies and the tolerance.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.plan;

import org.jspecify.annotations.NullMarked;
