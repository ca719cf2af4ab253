/**
 * Solves many designs of one device file. A design that cannot be solved is a failure and stops no other, and a design
 * that has been solved is never lost to an interruption.
 */
@NullMarked
package org.finback.study;

import org.jspecify.annotations.NullMarked;
