/**
 * The one owner of the tolerance. {@code ToleranceLoop} takes a device, a tolerance and frequencies. At each it gives a
 * result whose estimated error is within the tolerance, or a warning that names the frequency, or NaN and a warning if
 * the device is singular there. In a bounded number of rounds it enriches the joints' bases and tightens fits and
 * meshes, until their errors, times the gains that the sweeps report, are small enough. It also verifies results
 * against another discretization.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.accuracy;

import org.jspecify.annotations.NullMarked;
