/** Makes a run into a page and its pictures. The page is one file that loads nothing, and users' text stays text in it. */
@NullMarked
package org.finback.io.internal.report;

import org.jspecify.annotations.NullMarked;
