/**
 * Takes the {@link Extension}s on the class path and gives the services that they bind. They are installed in the order
 * of their names, so the order of the jars plays no role. A service is made only when it is first asked for. Not part
 * of the supported API.
 */
@NullMarked
package org.finback.core.internal.wiring;

import org.jspecify.annotations.NullMarked;
