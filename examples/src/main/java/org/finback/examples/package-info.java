/**
 * Programs that show Finback at work: the five examples of Linden, Askham and Hoskins, each with its analytic-solution
 * test, and a compression driver. {@code finback-examples} runs them and draws their pictures.
 *
 * <p>The devices on which tests and benchmarks measure accuracy are here too. A {@link ReferenceDevice} comes with
 * pressures that Finback did not compute, and {@link RandomDevices} gives the same device for the same seed. None of
 * this is a library.
 */
@NullMarked
package org.finback.examples;

import org.jspecify.annotations.NullMarked;
