/**
 * The components that devices are joined from: ducts, bends, tapers, channels, outlines and assemblies of them.
 *
 * <p>Lengths are in metres and angles in radians. Components are immutable. An outline is checked when it is made, so
 * it is always one connected piece of fluid whose boundary neither crosses nor touches itself.
 */
@NullMarked
package org.finback.subdomains;

import org.jspecify.annotations.NullMarked;
