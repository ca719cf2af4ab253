/**
 * Takes the names and contents of result files and puts them on disk, so that a run that fails leaves the earlier ones
 * whole.
 *
 * <p>{@link OutputFolder} writes every file aside, then moves each in, and undoes the moves if one fails. A
 * {@link Manifest} of checksums tells the next run which files are ours, and it touches no others. Users' names become
 * file names that mean the same on every file system, and numbers read back exactly. Not part of the supported API.
 */
@NullMarked
package org.finback.output.internal.files;

import org.jspecify.annotations.NullMarked;
