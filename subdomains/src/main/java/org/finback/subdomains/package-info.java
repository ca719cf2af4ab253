/**
 * The components that devices are joined from: ducts, bends, tapers, channels, outlines and assemblies of them. Each
 * {@link Component} gives an {@link Outline} or an {@link Assembly}, and one of your own need do no more.
 *
 * <p>An outline takes closed loops in any order and either direction. It is checked when it is made, so it is always
 * one connected body of fluid whose boundary neither crosses nor touches itself. Whether an assembly's parts fit
 * together is checked when the device is built.
 *
 * <p>Lengths are in metres and angles in radians. Components are immutable.
 */
@NullMarked
package org.finback.subdomains;

import org.jspecify.annotations.NullMarked;
