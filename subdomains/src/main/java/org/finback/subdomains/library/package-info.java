/**
 * Ready-made components: {@link org.finback.subdomains.library.Sections} for the plane, {@link
 * org.finback.subdomains.library.Round} for bodies of revolution, and a phase plug for each.
 *
 * <p>Lengths are in metres. Walls are lossy until set otherwise. The place of an error is the size's key in a device file.
 */
@NullMarked
package org.finback.subdomains.library;

import org.jspecify.annotations.NullMarked;
