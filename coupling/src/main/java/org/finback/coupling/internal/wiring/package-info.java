/**
 * Takes a solver's options and binds all that it works with: its stores, and the kinds of part that come with it. Each
 * solver has stores of its own. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.wiring;

import org.jspecify.annotations.NullMarked;
