/** Device files in and results out. Bad input is an InputException with a file, a line, a cause and a remedy. */
@NullMarked
package org.finback.io;

import org.jspecify.annotations.NullMarked;
