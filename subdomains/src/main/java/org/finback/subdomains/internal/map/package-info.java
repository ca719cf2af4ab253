/** One part's discrete problem, and its impedance-to-impedance map. Not part of the supported API. */
@NullMarked
package org.finback.subdomains.internal.map;

import org.jspecify.annotations.NullMarked;
