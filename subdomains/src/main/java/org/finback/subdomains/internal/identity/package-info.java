/**
 * Gives equal parts equal names. It takes a region and puts it in a pose that depends on its shape and walls alone, so
 * that turned, shifted and mirrored copies come out the same; a name is a SHA-256 of that, with lengths rounded. Two
 * regions with one name have the same map. Amplitudes are no part of a name. Not part of the supported API.
 */
@NullMarked
package org.finback.subdomains.internal.identity;

import org.jspecify.annotations.NullMarked;
