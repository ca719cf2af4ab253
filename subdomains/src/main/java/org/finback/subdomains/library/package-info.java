/**
 * Ready-made components: {@link Sections} for the plane, {@link Round} for bodies of revolution, and a phase plug for
 * each.
 *
 * <p>They take sizes, or tables of them, and give ordinary outlines and assemblies, which are checked and solved like
 * any others. Where a shape is fixed by an equation, as for slots of equal path length, that is solved to rounding. A
 * size that gives no shape is refused, and the place of the error is the size's key in a device file.
 *
 * <p>Lengths are in metres. Walls are lossy until set otherwise.
 */
@NullMarked
package org.finback.subdomains.library;

import org.jspecify.annotations.NullMarked;
