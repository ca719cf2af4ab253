/**
 * Takes the parts and joints of a device, with its terminals, sources and probes, and gives a {@link Layout}: a flat
 * list of footprints, each with the motion that puts it in place. In a layout every joint meets, no parts overlap, and
 * every source and probe has its part; anything else is refused as bad input.
 *
 * <p>Each assembly is laid out in its own coordinates and then moves as one rigid body. Joints are taken in the order
 * given, so the last of a loop is the one that must close it. In a body of revolution a region gets its true radii, and
 * moves only along the axis. In space, each set of round parts on one axis is laid out in that way, and then moves as a solid
 * does. Nothing is meshed or solved here. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.layout;

import org.jspecify.annotations.NullMarked;
