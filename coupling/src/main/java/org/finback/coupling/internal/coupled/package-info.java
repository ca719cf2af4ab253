/**
 * Takes a plan and each model's response at one frequency, and gives the results there: the probes, the drivers'
 * velocities and the scattering matrix. Each result comes with its gains, which say how much the device magnifies
 * errors in its parts. They are found by disturbing the parts, for the probes and for every channel. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.coupling.internal.coupled;

import org.jspecify.annotations.NullMarked;
