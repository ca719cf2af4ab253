/** Programs that show Finback at work. They are not a library. */
@NullMarked
package org.finback.examples;

import org.jspecify.annotations.NullMarked;
