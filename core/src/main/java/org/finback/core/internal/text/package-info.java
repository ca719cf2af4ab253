/**
 * Takes numbers and users' words, and gives them as messages show them: the same in every locale, and with nothing in
 * them that a terminal would obey. It also refuses a size that is out of range, and suggests the nearest known word for
 * an unknown one. Not part of the supported API.
 */
@NullMarked
package org.finback.core.internal.text;

import org.jspecify.annotations.NullMarked;
