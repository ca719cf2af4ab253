/**
 * Takes files as people save them and gives clean text, with no byte-order mark, plain spaces and one kind of line end.
 * The encoding is found from the bytes, and a fall back on Windows-1252 is warned of.
 *
 * <p>What all readers share is here too: places for errors, units of length, and the
 * {@link Limits} that are checked before memory is spent. {@link Originals} keeps files as they were first read, so
 * that a device can be read again after an edit or on another machine. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.text;

import org.jspecify.annotations.NullMarked;
