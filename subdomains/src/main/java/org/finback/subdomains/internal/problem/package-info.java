/**
 * Takes a shape, its surroundings and a tolerance, and gives a meshed problem. One mesh serves a whole band: whatever a user
 * can make depend on frequency is looked at on every frequency that was asked for. A problem's name holds all that
 * decides its map but the frequency, and a problem says so if its mesh could not be made fine enough. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.problem;

import org.jspecify.annotations.NullMarked;
