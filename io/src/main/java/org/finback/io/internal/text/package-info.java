/** Takes files as people save them and gives clean text, with the places, names and limits that all readers share. */
@NullMarked
package org.finback.io.internal.text;

import org.jspecify.annotations.NullMarked;
