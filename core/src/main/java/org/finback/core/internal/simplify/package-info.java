/**
 * Takes a chain of many short lines and a distance, and gives a few smooth curves that stay within that distance of it.
 * Its ends and its sharp corners stay where they are. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.simplify;

import org.jspecify.annotations.NullMarked;
