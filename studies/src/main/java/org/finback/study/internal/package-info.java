/** Solves designs here or elsewhere, and carries them as bytes. Not part of the supported API. */
@NullMarked
package org.finback.study.internal;

import org.jspecify.annotations.NullMarked;
