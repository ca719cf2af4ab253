/**
 * Takes lists of matrices and keeps them under the name of their content, in memory and on disk. A file has the version of its layout
 * and a checksum, and appears whole or not at all; a key has the revision of the numerics. So an entry is either found
 * with the meaning that it was stored with, or not found. A store never fails a solve: its troubles become warnings.
 * Not part of the supported API.
 */
@NullMarked
package org.finback.coupling.internal.store;

import org.jspecify.annotations.NullMarked;
