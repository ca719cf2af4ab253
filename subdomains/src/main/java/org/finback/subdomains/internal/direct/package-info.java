/** The direct formulation, from Green's identity. It covers every part. Not part of the supported API. */
@NullMarked
package org.finback.subdomains.internal.direct;

import org.jspecify.annotations.NullMarked;
