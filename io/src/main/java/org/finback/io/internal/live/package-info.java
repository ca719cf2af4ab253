/**
 * Follows a device's files. It takes the paths that a reading opened and the results of each solve, and guarantees that no save is
 * missed and that the page is always whole. Files are polled, which serves alike for editors that rename, links and network drives.
 */
@NullMarked
package org.finback.io.internal.live;

import org.jspecify.annotations.NullMarked;
