/**
 * Devices: parts joined at their ports, with terminals, sources and probes. A device is immutable, and once it is built
 * its parts are placed, its joints meet and nothing overlaps.
 */
@NullMarked
package org.finback.coupling;

import org.jspecify.annotations.NullMarked;
