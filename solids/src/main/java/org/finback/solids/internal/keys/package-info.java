/**
 * Takes the keys of solids in a device file, and gives their components. It binds those types and the kind of part.
 * Each error has the line of its key.
 */
@NullMarked
package org.finback.solids.internal.keys;

import org.jspecify.annotations.NullMarked;
