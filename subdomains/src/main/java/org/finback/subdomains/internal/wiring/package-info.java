/**
 * Takes the threads and the algebra, and binds the formulations that work with them. Each request gets a new one. Not
 * part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.wiring;

import org.jspecify.annotations.NullMarked;
