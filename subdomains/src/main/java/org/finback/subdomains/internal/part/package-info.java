/**
 * What every part has, whatever its kind. Placement takes a part's {@link Footprint}, which is the room that it takes
 * up, and its {@link Interior}, which declares how it may be placed. A solve gives its {@link PartField} and its {@link
 * Powers}. Footprints and interiors are immutable, and those with one identity have the same maps. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.subdomains.internal.part;

import org.jspecify.annotations.NullMarked;
