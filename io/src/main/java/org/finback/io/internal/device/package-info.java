/**
 * Takes the tree of a device file and gives a checked device in SI units, or an InputException with a file and a line.
 * To add a kind of component, list a {@link org.finback.io.internal.device.ComponentType} in ComponentTypes.
 */
@NullMarked
package org.finback.io.internal.device;

import org.jspecify.annotations.NullMarked;
