/**
 * Takes the {@link Subject} of a study and the values of its designs, and gives a {@link Trial} for each. Both can be
 * written as bytes, for the journal and for a cluster.
 *
 * <p>A {@link Runner} hands over trials one at a time, in any order. The local one solves design after design, each on
 * all threads, and keeps the maps that they share whatever the user's cache drops. Each record of the {@link Journal}
 * has a length and a checksum, so one that a kill cut short is dropped, and one study at a time holds the file. Not
 * part of the supported API.
 */
@NullMarked
package org.finback.study.internal;

import org.jspecify.annotations.NullMarked;
