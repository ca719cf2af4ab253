/**
 * Takes series of numbers and gives figures of them, with axes, legends and colour scales. Numbers are written the same
 * in every locale, and names are drawn as text and never as markup. Not part of the supported API.
 */
@NullMarked
package org.finback.output.internal.plot;

import org.jspecify.annotations.NullMarked;
