/**
 * Takes loops, nested or not, and runs them on a fixed number of threads that includes the caller.
 *
 * <p>Results come back in the order of their items, and the first failure stops what has not begun and is thrown to the
 * caller. Idle threads take the outermost work first. A thread that waits for a loop helps only with loops nested in
 * it, so it never starts a second large job, or one that waits for its own. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.parallel;

import org.jspecify.annotations.NullMarked;
