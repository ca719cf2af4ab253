/** Takes any text and gives either a formula that is safe to call from many threads or an InputException. */
@NullMarked
package org.finback.io.internal.expression;

import org.jspecify.annotations.NullMarked;
