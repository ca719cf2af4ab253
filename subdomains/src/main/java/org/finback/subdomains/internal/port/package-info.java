/**
 * Takes the face of a port and gives its {@link Section}, the functions in which data cross it, and the numbering of a
 * map's rows and columns. A basis takes a division of the unit interval and is orthonormal on it. It depends on no
 * part's mesh, and only arithmetic and square roots choose it, so the two sides of a joint, and every machine, find the
 * same one. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.port;

import org.jspecify.annotations.NullMarked;
