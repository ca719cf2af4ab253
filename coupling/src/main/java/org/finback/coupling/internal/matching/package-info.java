/** The matching system: parts' maps are merged in pairs up a tree, and their incoming data found on the way down. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.matching;

import org.jspecify.annotations.NullMarked;
