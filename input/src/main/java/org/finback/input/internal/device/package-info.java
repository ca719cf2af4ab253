/**
 * Takes a device file and gives a checked device in SI units, or an error with a file and a line. It reads the top
 * level, and the parts and joints that a device and an assembly share. The lists of keys that it checks against also
 * give the JSON Schema, so the two always agree. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.device;

import org.jspecify.annotations.NullMarked;
