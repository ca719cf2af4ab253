/**
 * Takes the direct formulation's equations for a large part, and solves them by recursive skeletonization without
 * forming the matrix. The solution is checked on a sample of the exact equations, and none is given if that misses the
 * tolerance. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.skeleton;

import org.jspecify.annotations.NullMarked;
