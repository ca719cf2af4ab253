/**
 * Takes a device that has been coupled at some frequencies, and gives what needs its parts' fields: the pressure and
 * the velocity at any point, the far field and the powers. Nothing is worked out until it is asked for. What a report
 * reads is kept in the cache, so the same report needs no map again. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.readings;

import org.jspecify.annotations.NullMarked;
