/** The second-kind formulation of Linden, Askham and Hoskins, for smooth walls with a surface Laplacian that are closed or meet ports at right angles. Not part of the supported API. */
@NullMarked
package org.finback.subdomains.internal.secondkind;

import org.jspecify.annotations.NullMarked;
