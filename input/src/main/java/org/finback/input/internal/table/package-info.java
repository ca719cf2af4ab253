/**
 * Takes CSV as spreadsheets and instruments write it, and gives columns of numbers, each with its meaning and its unit.
 *
 * <p>The separator, the decimal mark and the header are found from the rows themselves, and the headings give the
 * columns' meanings and units. What is ambiguous is refused: a number such as 1,250 is read only if the table shows
 * which way is meant. Every row below a header is data, so a slip is reported and not skipped. Not part of the
 * supported API.
 */
@NullMarked
package org.finback.input.internal.table;

import org.jspecify.annotations.NullMarked;
