/** The field within one part, from its pressure and flux on the boundary. Not part of the supported API. */
@NullMarked
package org.finback.subdomains.internal.field;

import org.jspecify.annotations.NullMarked;
