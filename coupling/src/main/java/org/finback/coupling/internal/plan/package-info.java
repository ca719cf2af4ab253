/** From a laid-out device to its few distinct part problems, their port bases and their links. Nothing is solved here. Not part of the supported API. */
@NullMarked
package org.finback.coupling.internal.plan;

import org.jspecify.annotations.NullMarked;
