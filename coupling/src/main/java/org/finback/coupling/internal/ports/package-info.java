/**
 * Takes ports, as sections with their functions, and gives the maps in closed form of what can lie on one: a terminal's
 * endless duct, a screen, or anything that is known by what it does to plane waves. These maps are exact for the
 * functions that they are given, whatever kind of part the port belongs to. Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.ports;

import org.jspecify.annotations.NullMarked;
