/**
 * Device files in, and results out. {@link DeviceFile} takes YAML or JSON, with the drawings and tables that it names,
 * and gives a checked device in SI units. Bad input is refused with a file, a line, a cause and a remedy.
 *
 * <p>{@link Results} takes a sweep and writes the same files as the command, and {@link Pictures} writes single
 * pictures. Files are written aside and then moved in, so a failure leaves earlier results whole. Nothing here needs a
 * display or an installed font.
 */
@NullMarked
package org.finback.io;

import org.jspecify.annotations.NullMarked;
