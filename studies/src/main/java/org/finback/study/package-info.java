/**
 * Takes a device file and values for its parameters, and solves many designs of it: a grid, a sample, or a search for
 * the best. Start at {@link Study}.
 *
 * <p>A design that cannot be solved is a failure and stops no other. Each design goes to a journal as it ends, so none
 * is lost to an interruption, and the same study resumes where it stopped; a search does too, as its path depends only
 * on the scores and the seed. Designs share the maps of the parts that they have in common.
 */
@NullMarked
package org.finback.study;

import org.jspecify.annotations.NullMarked;
