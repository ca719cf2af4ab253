/** One boundary value problem, posed directly, with its matrix and densities in the open. It is for the study of the formulations; devices need none of it. */
@NullMarked
package org.finback.subdomains.research;

import org.jspecify.annotations.NullMarked;
