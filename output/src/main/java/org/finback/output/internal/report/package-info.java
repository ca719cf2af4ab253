/**
 * Takes the results of a run and gives its HTML page, and each of the page's figures as a file.
 *
 * <p>The page is one file that loads nothing: its style, its script and its figures are within it. Sections for the
 * probes, the terminals, the power and the far field each add to a {@link Page}, which treats all that it is given as
 * text and never as markup, so a user's names cannot change it. Not part of the supported API.
 */
@NullMarked
package org.finback.output.internal.report;

import org.jspecify.annotations.NullMarked;
