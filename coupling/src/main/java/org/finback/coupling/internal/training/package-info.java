/**
 * Learns from a few exact solves of a device how little of its joints it uses. It takes the traces that those left on
 * each model's connections. It gives a small basis for each joint, in which maps are fitted and merged, and a weight
 * for each direction among a model's inputs. Neither is trusted: each comes with a measure of what falls outside it,
 * which a sweep takes at every frequency. Stored maps keep all their functions, so they serve any device.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.training;

import org.jspecify.annotations.NullMarked;
