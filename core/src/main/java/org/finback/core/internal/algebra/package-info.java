/** Dense and sparse complex algebra on EJML's matrices. Results do not depend on the number of threads. Not part of the supported API. */
@NullMarked
package org.finback.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
